import { afterEach, expect, jest, test } from '@jest/globals';
import { createClient, type CallOptions } from 'twotrack/client';
import { undiciTransport } from 'twotrack/undici';
import { Agent, MockAgent, type Dispatcher } from 'undici';
import { serve } from '../client/fixtures.js';
import { reply, type Seen } from '../client/loopback.js';
import { runProgram } from '../support/programs.js';

const transport = undiciTransport();
afterEach(() => void jest.restoreAllMocks());

const form = new FormData();
form.set('a "line"\n', 'one\ntwo\r\n');
form.set('file', new Blob(['é'], { type: 'image/png' }), 'a "b".png');
form.set('untyped', new Blob(['x']));

/** A request without its form's boundary, and without the line break after the last one. */
function wire({ method, url, headers, body }: Seen) {
  const type = headers['content-type'] ?? '';
  const boundary = /boundary=(.+)/.exec(type)?.[1];
  const neutral = (text: string) => (boundary ? text.replaceAll(boundary, 'B').trimEnd() : text);
  const length = headers['content-length'] === String(body.length);
  return [method, url, neutral(type), length, headers.accept, headers.key, neutral(String(body))];
}

test.each<CallOptions>([
  {},
  { as: 'text', headers: { key: ' é\r\n' }, query: 'a=é b' },
  { json: { name: 'é' } },
  { body: 'é' },
  { body: '' },
  { body: new DataView(Uint8Array.of(1, 2, 3).buffer, 1) },
  { body: new Blob(['a'], { type: 'image/png' }) },
  { body: new Blob([]) },
  { body: new URLSearchParams({ a: 'é b' }) },
  { body: form },
])('sends what fetch sends (%#)', async (options) => {
  const { api, seen } = await serve();
  await api.post('/é#part', options).unwrap();
  await api.extend({ transport }).post('/é#part', options).unwrap();
  expect(wire(seen[1]!)).toEqual(wire(seen[0]!));
});

test('makes no Response, Headers or AbortController for a plain call', async () => {
  const { api } = await serve(reply(200, '1'));
  const client = api.extend({ transport });
  await client.get('/');
  const made = (['Response', 'Headers', 'AbortController'] as const).map((name) => {
    // Some are loaded by a getter, which cannot be spied on.
    Object.defineProperty(globalThis, name, { value: globalThis[name], writable: true });
    return jest.spyOn(globalThis, name);
  });
  expect(await client.post('/', { json: 1 }).unwrap()).toBe(1);
  for (const spy of made) expect(spy).not.toHaveBeenCalled();
});

test('uses the dispatcher that it is given', async () => {
  const { url, seen } = await serve();
  const agent = new MockAgent();
  agent.disableNetConnect();
  agent.get(url).intercept({ path: '/a' }).reply(200, '1');
  const api = createClient({ baseUrl: url, transport: undiciTransport(agent) });
  expect([await api.get('/a').unwrap(), seen]).toEqual([1, []]);
});

test('a MockAgent matches the body of a DELETE', async () => {
  const { url } = await serve();
  const agent = new MockAgent();
  agent.disableNetConnect();
  agent.get(url).intercept({ path: '/', method: 'DELETE', body: '[1]' }).reply(200, '1');
  const api = createClient({ baseUrl: url, transport: undiciTransport(agent) });
  expect(await api.delete('/', { json: [1] }).unwrap()).toBe(1);
});

test("a dispatcher's own request method is called on that dispatcher", async () => {
  const { api } = await serve(reply(200, '1', { name: 'é' }));
  class Counting extends Agent {
    #calls = 0;
    get calls() {
      return this.#calls;
    }
    override request(options: Dispatcher.RequestOptions) {
      this.#calls++;
      return super.request(options);
    }
  }
  const agent = new Counting();
  const response = await api.extend({ transport: undiciTransport(agent) }).request('GET', '/');
  expect([response.value?.headers.get('name'), agent.calls]).toEqual(['é', 1]);
});

test("a response that undici's interceptors throw is a Response error", async () => {
  const outcomes = [
    ['Response', 404, { missing: 'tea' }, 'one'],
    ['Response', 503, null, 'two'],
  ];
  expect(await runProgram('client/programs/interceptors')).toEqual({
    undici: outcomes,
    fetch: outcomes,
  });
});

test('the newer of a fetch and a transport is used', async () => {
  const { api } = await serve(reply(200, '"server"'));
  const fetch = () => Promise.resolve(Response.json('mock'));
  expect(await api.extend({ transport }).extend({ fetch }).get('/').unwrap()).toBe('mock');
  expect(await api.extend({ fetch }).extend({ transport }).get('/').unwrap()).toBe('server');
});

test('refuses an integrity that it would not check', async () => {
  const { api, seen } = await serve();
  const { error } = await api.extend({ transport }).get('/', { init: { integrity: 'sha256-x' } });
  expect([error?.code, seen]).toEqual(['Request', []]);
});

test("undici's own limits are a Timeout on both transports", async () => {
  expect(await runProgram('client/programs/own-limits')).toEqual(Array(4).fill('Timeout'));
});

test('an upload of 400 MB takes constant memory', async () => {
  expect(await runProgram('client/programs/large-upload')).toEqual({
    stream: [400, true],
    file: [400, true],
    form: [400, true],
  });
});
