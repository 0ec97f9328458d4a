import { describe, expect, test } from '@jest/globals';
import { jest } from '@jest/globals';
import { Result } from 'twotrack';
import { bug, crash } from '../core/fixtures.js';
import { serve, streamOf } from './fixtures.js';
import { raw, reply, reset, stall, truncate } from './loopback.js';

const retry = { baseDelay: 0 };
const busy = (after: string) => reply(503, '', { 'retry-after': after });

test('is off by default, and a call can turn it off', async () => {
  const { api, seen } = await serve(reply(503));
  await api.get('/');
  await api.extend({ retry }).get('/', { retry: false });
  expect(seen).toHaveLength(2);
});

test('true means three attempts, and gives the last error', async () => {
  const { api, seen } = await serve(reply(500), reply(502), reply(503), reply(200));
  expect((await api.get('/', { retry: true })).error).toMatchObject({ status: 503 });
  expect(seen).toHaveLength(3);
});

test.each([
  [3, [408, 429, 500, 502, 503, 504]],
  [1, [200, 304, 400, 401, 404, 409, 501, 505]],
])('makes %d attempts for %j', async (attempts, statuses) => {
  for (const status of statuses) {
    const { api, seen } = await serve(reply(status, 'not JSON'));
    await api.get('/', { retry });
    expect([status, seen.length]).toEqual([status, attempts]);
  }
});

test('repeats network errors', async () => {
  const { api } = await serve(reset, truncate, reply(200, '1'));
  expect(await api.get('/', { retry })).toEqual(Result.ok(1));
});

test('repeats timeouts, each attempt having its own', async () => {
  const { api } = await serve(stall);
  const onRetry = jest.fn();
  expect((await api.get('/', { timeout: 10, retry: { ...retry, onRetry } })).error?.code).toBe(
    'Timeout',
  );
  expect(onRetry).toHaveBeenCalledTimes(2);
});

test.each([
  ['HEAD', 3],
  ['OPTIONS', 3],
  ['PUT', 3],
  ['DELETE', 3],
  ['POST', 1],
  ['PATCH', 1],
])('%s is tried %d times', async (method, attempts) => {
  const { api, seen } = await serve(reply(503));
  await api.request(method, '/', { retry });
  expect(seen).toHaveLength(attempts);
});

test('repeats a POST when asked, with a fresh body from a function', async () => {
  const { api, seen } = await serve(reply(503));
  await api.post('/', {
    body: () => streamOf(`${seen.length}`),
    retry: { ...retry, methods: ['post'] },
  });
  expect(seen.map(({ body }) => String(body))).toEqual(['0', '1', '2']);
});

test('never repeats a one-shot stream or a Request error', async () => {
  const { api } = await serve(reply(503));
  const onRetry = jest.fn();
  const eager = api.extend({ retry: { when: () => true, onRetry } });
  expect((await eager.put('/', { body: streamOf('1') })).error?.code).toBe('Response');
  expect((await eager.put('/', { headers: { a: '\0' } })).error?.code).toBe('Request');
  expect(onRetry).not.toHaveBeenCalled();
});

test('a callback that throws is Unexpected', async () => {
  const { api } = await serve(reply(503));
  for (const options of [{ when: crash }, { onRetry: crash }]) {
    expect((await api.get('/', { retry: options })).error).toMatchObject({
      code: 'Unexpected',
      cause: bug,
    });
  }
});

describe('Retry-After', () => {
  async function delayAfter(header: string) {
    const { api } = await serve(busy(header));
    const controller = new AbortController();
    let waited: number | undefined;
    const onRetry = ({ delay }: { delay: number }) => {
      waited = delay;
      controller.abort();
    };
    const { error } = await api.get('/', {
      signal: controller.signal,
      retry: { baseDelay: 7, jitter: false, onRetry },
    });
    expect(error?.code).toBe('Aborted');
    return waited;
  }

  test.each([
    ['30', 30_000],
    ['0', 7],
    ['Sun, 06 Nov 1994 08:49:37 GMT', 7],
    ['Sat, 31 Dec 2016 23:59:60 GMT', 7],
  ])('%s makes the delay %d ms', async (header, delay) => {
    expect(await delayAfter(header)).toBe(delay);
  });

  test.each([
    '',
    '-1',
    '1.5',
    '1e3',
    '0x10',
    'soon',
    '2099-01-01',
    'Mon, 31 Feb 2099 00:00:00 GMT',
    'Thu, 01 Jan 2099 00:00:61 GMT',
    'Thu, 01 Jan 2099 00:00:00 PST',
  ])('%j falls back to backoff', async (header) => {
    expect(await delayAfter(header)).toBe(7);
  });

  test('beyond maxDelay gives the error', async () => {
    const { api, seen } = await serve(busy('2'));
    expect((await api.get('/', { retry: { maxDelay: 1999 } })).error).toMatchObject({
      retryAfter: 2,
    });
    expect(seen).toHaveLength(1);
  });
});

test('backs off with jitter', async () => {
  const { api } = await serve(reply(503));
  const delays: number[] = [];
  const random = jest.spyOn(Math, 'random').mockReturnValue(0.75);
  await api.get('/', { retry: { onRetry: ({ delay }) => delays.push(delay) } });
  random.mockRestore();
  expect(delays).toEqual([25, 50]);
});

test("a Retry-After date is measured by the server's clock", async () => {
  const headers = {
    date: 'Sun, 06 Nov 1994 08:49:37 GMT',
    'retry-after': 'Sun, 06 Nov 1994 08:49:47 GMT',
  };
  const { api } = await serve(reply(503, '', headers));
  expect((await api.get('/')).error).toMatchObject({ retryAfter: 10 });
});

test("the settings of a call and of extend lie over the client's", async () => {
  const { api } = await serve(reply(503));
  const delays: number[] = [];
  const onRetry = ({ delay }: { delay: number }) => delays.push(delay);
  const client = api
    .extend({ retry: { methods: ['POST'], onRetry, jitter: false, baseDelay: 9 } })
    .extend({ retry: { baseDelay: 1, methods: undefined } })
    .extend({ retry: true });
  await client.post('/', { retry: { attempts: 4 } });
  await client.post('/', { retry: true });
  expect(delays).toEqual([1, 2, 4, 1, 2]);
});

test.each([
  ['a redirect loop', reply(302, '', { location: '/' }), 21],
  ['a redirect to nowhere', reply(302, '', { location: 'http://[' }), 1],
])('%s is not retried', async (_name, responder, requests) => {
  const { api, seen } = await serve(responder);
  expect((await api.get('/', { retry })).error?.code).toBe('Network');
  expect(seen).toHaveLength(requests);
});

test('a 404 whose body is cut is a Response error, and is not retried', async () => {
  const { api, seen } = await serve(raw('HTTP/1.1 404 Not Found\r\ncontent-length: 99\r\n\r\n[1]'));
  expect((await api.get('/', { retry })).error).toMatchObject({
    code: 'Response',
    status: 404,
    body: undefined,
    cause: { code: 'Network' },
  });
  expect(seen).toHaveLength(1);
});
