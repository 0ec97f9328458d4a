import { once } from 'node:events';
import { connect, createServer, type AddressInfo } from 'node:net';
import { expect, it } from '@jest/globals';
import {
  AbortedError,
  AsyncResult,
  Fault,
  NotFoundError,
  RateLimitError,
  TimeoutError,
  UnexpectedError,
} from 'twotrack';
import { createClient, NetworkError } from 'twotrack/client';
import { isTransient, SagaError } from 'twotrack/resilience';
import { mockFetch } from 'twotrack/testing';

const withCode = (code: string) => Object.assign(new Error(code), { code });

it.each<[string, unknown]>([
  ['a timeout', new TimeoutError()],
  ['a rate limit', new RateLimitError()],
  ['an unavailable service', Fault.of('Down', 'Down', { category: 'unavailable' })],
  ['a fault with the status 503', Fault.of('Busy', 'Busy', { httpStatus: 503 })],
  ['a network error', new NetworkError('Reset', { cause: withCode('ECONNRESET') })],
  ['a network error without a cause', new NetworkError()],
  ['a saga that timed out and was undone', new SagaError('pay', new TimeoutError(), [])],
  ['a broken connection', withCode('EPIPE')],
  ["undici's time limit", withCode('UND_ERR_HEADERS_TIMEOUT')],
  ['a thrown timeout', new UnexpectedError('Threw', { cause: new TimeoutError() })],
  ['the reason of AbortSignal.timeout', new DOMException('Late', 'TimeoutError')],
])('%s is transient', (_name, error) => {
  expect(isTransient(error)).toBe(true);
});

it.each<[string, unknown]>([
  ['a missing thing', new NotFoundError()],
  ['a cancellation', new AbortedError()],
  ['a cancellation by a deadline', new AbortedError('Aborted', { cause: new TimeoutError() })],
  ['a bug', new UnexpectedError('Threw', { cause: new TypeError('x is undefined') })],
  ['an upstream fault', Fault.of('Garbled', 'Garbled', { category: 'upstream' })],
  ["a user's own fault with the code Network", Fault.of('Network', 'No such network')],
  ['a rejected certificate', new NetworkError('TLS', { cause: withCode('CERT_HAS_EXPIRED') })],
  ['a redirect loop', new NetworkError('Loop', { cause: withCode('ERR_BAD_REDIRECT') })],
  [
    'a saga that could not be undone',
    new SagaError('pay', new TimeoutError(), [{ step: 'seat', error: 'stuck' }]),
  ],
  ['a missing file', withCode('ENOENT')],
  ['the reason of abort()', new DOMException('Stop', 'AbortError')],
  ['plain data', { code: 'ECONNRESET', category: 'timeout' }],
  ['text', 'timeout'],
  ['nothing', undefined],
])('%s is not transient', (_name, error) => {
  expect(isTransient(error)).toBe(false);
});

it.each([400, 404, 408, 409, 429, 500, 501, 502, 503, 504, 505])(
  'agrees with the client about the status %i',
  async (status) => {
    const fetch = mockFetch({ 'GET /': { status } });
    const api = createClient({ fetch, retry: { attempts: 2, baseDelay: 0 } });
    const { error } = await api.get('https://shop.example/');
    const expected = [408, 429, 500, 502, 503, 504].includes(status);
    expect([isTransient(error), fetch.calls.length]).toEqual([expected, expected ? 2 : 1]);
  },
);

it('recognises what fetch and a socket throw when a server hangs up', async () => {
  const server = createServer((socket) => socket.once('data', () => socket.resetAndDestroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;

  const results = [
    await AsyncResult.try(() => fetch(`http://127.0.0.1:${port}`)),
    await AsyncResult.try(() => {
      const socket = connect(port, '127.0.0.1');
      socket.write('hello');
      return once(socket, 'data');
    }),
  ];
  server.close();
  expect(results.map(({ error }) => isTransient(error))).toEqual([true, true]);
});
