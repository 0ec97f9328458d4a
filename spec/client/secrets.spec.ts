import { describe, expect, test } from '@jest/globals';
import { format, inspect } from 'node:util';
import { bearerAuth } from 'twotrack/client';
import { serve } from './fixtures.js';
import { raw, reply, reset, stall, truncate } from './loopback.js';
import { createClient } from './transport.js';

const cookie = { 'set-cookie': 'id=SECRET-cookie' };
const secrets = { headers: { 'x-api-key': 'SECRET-key' }, query: { token: 'SECRET-query' } };

/** Everything that a log could show of an error and its causes. */
function shown(error: unknown): string {
  if (!error) return '';
  const { message, stack, cause } = error as Error;
  return [
    message,
    stack,
    JSON.stringify(error),
    format(error),
    inspect(error, { depth: null, showHidden: true }),
    shown(cause),
  ].join('\n');
}

describe('an error shows no secret', () => {
  test.each([
    ['Response', reply(401, '', cookie)],
    ['Decode', reply(200, '<html>', cookie)],
    ['Network', reset],
    ['Network', truncate],
    ['Network', raw('HTTP/1.1 200 OK\r\nbad header\r\nset-cookie: id=SECRET-cookie\r\n\r\n')],
    ['Network', reply(302, '', { location: 'http://[?token=SECRET-query' })],
    ['Timeout', stall],
  ])('%s (%#)', async (code, responder) => {
    const { api } = await serve(responder);
    const error = await api
      .get('/?own=SECRET-path', { ...secrets, timeout: code === 'Timeout' ? 20 : undefined })
      .unwrapErr();
    expect(error.code).toBe(code);
    expect(shown(error)).not.toContain('SECRET');
    expect('headers' in error && error.headers.has('set-cookie')).toBe(false);
  });

  test('of a request that cannot be built', async () => {
    const [{ api, url }, other] = [await serve(), await serve()];
    const withCredentials = url.replace('//', '//SECRET-user:SECRET-password@');
    for (const call of [
      api.get('/', { headers: { 'x-api-key': 'SECRET\nkey' } }),
      api.extend({ handlers: [bearerAuth({ token: 'SECRET\0' })] }).get('/'),
      api.get(withCredentials),
      api.get(`${other.url}?token=SECRET`),
      createClient({ baseUrl: withCredentials }).get('/'),
      createClient().get('/?token=SECRET'),
    ]) {
      const error = await call.unwrapErr();
      expect(error.code).toBe('Request');
      expect(shown(error)).not.toContain('SECRET');
    }
  });

  test('that a custom fetch quotes', async () => {
    const { api } = await serve();
    const fetch = (url: string, init: RequestInit) =>
      Promise.reject(
        Object.assign(new Error(`No route to ${url} for ${JSON.stringify(init.headers)}`), {
          init,
        }),
      );
    const error = await api.extend({ fetch }).get('/', secrets).unwrapErr();
    expect(error.message).toContain('No route');
    expect(shown(error)).not.toContain('SECRET');
  });
});

test('a success keeps its cookies', async () => {
  const { api } = await serve(reply(204, '', cookie));
  expect((await api.request('GET', '/').unwrap()).headers.get('set-cookie')).toBe(
    'id=SECRET-cookie',
  );
});

test.each([302, 307])(
  "a %d takes none of the client's headers to another origin",
  async (status) => {
    const other = await serve();
    const { api } = await serve(reply(status, '', { location: other.url }));
    const headers = { ...secrets.headers, cookie: 'SECRET' };
    await api
      .extend({ headers, handlers: [bearerAuth({ token: 'SECRET' })] })
      .post('/', { json: 1 })
      .unwrap();
    expect(JSON.stringify(other.seen[0]!.headers)).not.toContain('SECRET');
  },
);
