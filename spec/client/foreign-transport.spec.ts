import { describe, expect, jest, test } from '@jest/globals';
import { createClient } from 'twotrack/client';
import { serve } from './fixtures.js';
import { reply } from './loopback.js';

// 1.0.0 had no `transport` option, so a program could pass settings with a key of that name.
describe.each(['http', { kind: 'http' }, null])('a transport of %j is ignored', (transport) => {
  const settings: object = { transport };

  test('by createClient', async () => {
    const { url } = await serve(reply(200, '"from the server"'));
    const api = createClient({ ...settings, baseUrl: url });
    expect((await api.get('/')).value).toBe('from the server');
  });

  test("by extend, which keeps the client's fetch", async () => {
    const { url, seen } = await serve(reply(200, '"from the server"'));
    const fetch = jest.fn(() => Promise.resolve(Response.json('from the fetch option')));
    const api = createClient({ baseUrl: url, fetch }).extend(settings);
    expect((await api.get('/')).value).toBe('from the fetch option');
    expect(fetch).toHaveBeenCalledTimes(1);
    expect(seen).toEqual([]);
  });
});
