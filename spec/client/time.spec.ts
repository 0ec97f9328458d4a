import { describe, expect, test } from '@jest/globals';
import { getEventListeners } from 'node:events';
import { jest } from '@jest/globals';
import { Result } from 'twotrack';
import type { ClientOptions } from 'twotrack/client';
import { deferred, forever } from '../core/fixtures.js';
import { serve } from './fixtures.js';
import { reply, reset, stall, unfinished, type Responder } from './loopback.js';

const fakeTimeouts = () =>
  jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] });

describe('the timeout', () => {
  test.each([
    ['headers', stall],
    ['body', unfinished()],
    ['error body', unfinished(500)],
  ])('covers the %s, beside a signal', async (_name, responder) => {
    const { api } = await serve(responder);
    const { signal } = new AbortController();
    expect((await api.get('/', { timeout: 50, signal })).error?.code).toBe('Timeout');
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('covers a body function that hangs', async () => {
    const { api } = await serve();
    expect((await api.post('/', { timeout: 5, body: () => forever })).error?.code).toBe('Timeout');
  });

  test('is 30 s by default', async () => {
    const arrived = deferred<unknown>();
    const { api } = await serve(arrived.resolve);
    fakeTimeouts();
    try {
      const settled = jest.fn();
      const call = api.get('/').tapErr(settled);
      await arrived.promise;
      await jest.advanceTimersByTimeAsync(29_999);
      expect(settled).not.toHaveBeenCalled();
      await jest.advanceTimersByTimeAsync(1);
      expect((await call).error?.code).toBe('Timeout');
    } finally {
      jest.useRealTimers();
    }
  });

  test.each([Infinity, 2 ** 31])('of %d does not overflow', async (timeout) => {
    const { api } = await serve((response) => setTimeout(() => response.end('1'), 10));
    expect(await api.get('/', { timeout })).toEqual(Result.ok(1));
  });
});

describe("the caller's signal", () => {
  test.each([
    undefined,
    null,
    'stop',
    new DOMException('Late', 'TimeoutError'),
    new TypeError('fetch failed'),
  ])('gives Aborted for the reason %p, and hangs up', async (reason) => {
    const controller = new AbortController();
    const { api, seen } = await serve(() => {
      controller.abort(reason);
    });
    const error = await api.get('/', { signal: controller.signal, retry: true }).unwrapErr();
    expect(error.code).toBe('Aborted');
    expect(error.cause).toBe(controller.signal.reason);
    await seen[0]!.closed;
  });

  test('sends nothing once aborted', async () => {
    const { api, seen } = await serve();
    expect((await api.get('/', { signal: AbortSignal.abort() })).error?.code).toBe('Aborted');
    expect(seen).toEqual([]);
  });

  test.each<[string, Responder]>([
    ['success', reply(200, '1')],
    ['an error', reply(503)],
    ['a reset', reset],
  ])('keeps no listener after %s', async (_name, responder) => {
    const { api } = await serve(responder);
    const { signal } = new AbortController();
    await api
      .extend({ handlers: [(request, next) => next(request)] })
      .get('/', { signal, retry: { baseDelay: 0 } });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test("reaches fetch's second argument, with no AbortSignal.any and no clone", async () => {
    const { api } = await serve(reply(503), reply(200, '1'));
    const avoided = [
      jest.spyOn(AbortSignal, 'any'),
      jest.spyOn(Request.prototype, 'clone'),
      jest.spyOn(Response.prototype, 'clone'),
    ];
    const spied = jest.fn((url: string, init: RequestInit) => fetch(url, init));
    await api
      .extend({ fetch: spied, retry: { baseDelay: 0 } })
      .put('/', { json: 1, signal: new AbortController().signal })
      .unwrap();
    expect(spied.mock.calls[0]![1].signal).toBeInstanceOf(AbortSignal);
    for (const spy of avoided) expect(spy).not.toHaveBeenCalled();
    jest.restoreAllMocks();
  });
});

describe("as: 'stream'", () => {
  test('is outside the timeout and maxBodyBytes', async () => {
    const finish = deferred<undefined>();
    const { api } = await serve((response) => {
      response.write('one ');
      return finish.promise.then(() => response.end('two'));
    });
    fakeTimeouts();
    try {
      const stream = await api
        .extend({ maxBodyBytes: 1, timeout: 100 })
        .get('/', { as: 'stream' })
        .unwrap();
      await jest.advanceTimersByTimeAsync(200);
      finish.resolve(undefined);
      expect(await new Response(stream).text()).toBe('one two');
    } finally {
      jest.useRealTimers();
    }
  });

  test.each([true, false])(
    "ends with the caller's signal (while read: %p)",
    async (isRead) => {
      const { api, seen } = await serve(unfinished());
      const controller = new AbortController();
      const stream = await api.get('/', { as: 'stream', signal: controller.signal }).unwrap();
      const reader = stream.getReader();
      if (isRead) await reader.read();
      else await new Promise((resolve) => setTimeout(resolve, 20));
      controller.abort('stop');
      await seen[0]!.closed;
      reader.releaseLock();
      await expect(stream.pipeTo(new WritableStream())).rejects.toBe('stop');
    },
    5000,
  );

  test('hangs up when cancelled, and keeps no listener', async () => {
    const { api, seen } = await serve(unfinished());
    const { signal } = new AbortController();
    await (await api.get('/', { as: 'stream', signal }).unwrap()).cancel();
    await seen[0]!.closed;
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

test("the bodies of redirects and of as: 'none' are cancelled", async () => {
  const { api, seen } = await serve(unfinished(302, 'Moved', { location: '/new' }), unfinished());
  await api.get('/', { as: 'none' }).unwrap();
  expect(await Promise.all(seen.map(({ closed }) => closed))).toHaveLength(2);
});

test('Timeout and Aborted name the method and path, wherever the call was waiting', async () => {
  const { api, url } = await serve(reply(503), stall);
  const abortedIn = (options: (abort: () => void) => ClientOptions) => {
    const controller = new AbortController();
    const abort = () =>
      void setImmediate(() => {
        controller.abort();
      });
    return api.extend(options(abort)).get('/a?key=1', { signal: controller.signal }).unwrapErr();
  };
  const errors = [
    await abortedIn((abort) => ({ retry: { baseDelay: 20_000, jitter: false, onRetry: abort } })),
    await abortedIn((abort) => ({ handlers: [() => (abort(), forever)] })),
    await api.get('/a?key=1', { signal: AbortSignal.abort() }).unwrapErr(),
  ];
  expect(errors.map(({ message }) => message)).toEqual(Array(3).fill(`GET ${url}/a was aborted`));
  expect((await api.get('/a?key=1', { timeout: 5 })).error?.message).toBe(
    `GET ${url}/a timed out after 5 ms`,
  );
});

test("as: 'stream' fails with idleTimeout", async () => {
  const { api } = await serve(unfinished());
  const stream = await api.extend({ idleTimeout: 20 }).get('/', { as: 'stream' }).unwrap();
  await expect(stream.pipeTo(new WritableStream())).rejects.toMatchObject({ code: 'Timeout' });
});
