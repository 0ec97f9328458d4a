import { expect, jest, test } from '@jest/globals';
import { AbortedError, Result, TimeoutError } from 'twotrack';
import { retry, timeout } from 'twotrack/resilience';
import { finished, listenersOn, never, useFakeClock } from './support.js';

useFakeClock();

test.each([Result.ok(1), Result.err('down')])(
  '%s in time comes through, unaborted',
  async (result) => {
    const { signal } = new AbortController();
    let given: AbortSignal | undefined;
    const outcome = await timeout(
      (inner) => {
        given = inner;
        return result;
      },
      1000,
      { signal },
    );
    expect(outcome).toBe(result);
    expect([given?.aborted, jest.getTimerCount(), listenersOn(signal)]).toEqual([false, 0, 0]);
  },
);

test.each([0, 50, 2 ** 31 - 1, 2 ** 31, 2 ** 33])(
  'aborts the work after %d ms, no sooner',
  async (limit) => {
    const { signal } = new AbortController();
    let given: AbortSignal | undefined;
    const { error } = await finished(
      timeout(
        (inner) => {
          given = inner;
          return never();
        },
        limit,
        { signal },
      ),
    );
    expect(error).toStrictEqual(new TimeoutError(`Timed out after ${limit} ms`));
    expect(given?.reason).toBe(error);
    expect([Date.now(), listenersOn(signal)]).toEqual([limit, 0]);
  },
);

test('work that rejects because it was aborted still gives the timeout', async () => {
  const work = (signal: AbortSignal) =>
    new Promise<never>((_resolve, reject) => {
      signal.addEventListener('abort', () => {
        reject(new Error('aborted'));
      });
    });
  expect((await finished(timeout(work, 5))).error).toBeInstanceOf(TimeoutError);
});

test('a throw rejects', async () => {
  const work = timeout(() => Promise.reject(new Error('bug')), 5);
  await expect(work.toPromise()).rejects.toThrow('bug');
});

test('work that gives no Result is told so', async () => {
  await expect(timeout(() => 5 as never, 5).toPromise()).rejects.toThrow(
    'Expected a Result, got 5',
  );
});

test('a controller in place of its signal rejects, and leaves no timer to go off', async () => {
  const work = timeout(never, 5, { signal: new AbortController() as never });
  await expect(work.toPromise()).rejects.toThrow('signal.addEventListener is not a function');
  expect(jest.getTimerCount()).toBe(0);
});

test('the work gets its signal and nothing else', async () => {
  const work = jest.fn(() => Result.ok());
  await timeout(work, 5);
  expect(work.mock.calls).toEqual([[expect.any(AbortSignal)]]);
});

test('Infinity sets no timer', () => {
  void timeout(never, Infinity);
  expect(jest.getTimerCount()).toBe(0);
});

test('a thousand calls share one listener, and all are cancelled', async () => {
  const controller = new AbortController();
  const calls = Array.from({ length: 1000 }, () => timeout(never, 1000, controller).unwrapErr());
  await timeout(() => Result.ok(), 1000, controller);
  expect(listenersOn(controller.signal)).toBe(1);

  controller.abort(new TimeoutError('Not ours'));
  expect((await Promise.all(calls)).every((error) => AbortedError.is(error))).toBe(true);
  expect(listenersOn(controller.signal)).toBe(0);
});

test('inside retry it limits each attempt, and outside the whole', async () => {
  const each = retry(
    ({ attempt, signal }) =>
      timeout(() => (attempt < 3 ? never() : Result.ok(attempt)), 50, { signal }),
    { jitter: false },
  );
  expect([await finished(each), Date.now()]).toEqual([Result.ok(3), 400]);

  const whole = timeout(
    (signal) => retry(() => Result.err('down'), { attempts: Infinity, signal }),
    600,
  );
  expect((await finished(whole)).error).toBeInstanceOf(TimeoutError);
  expect(Date.now()).toBe(1000);
});

test.each([NaN, '5', undefined])('%p milliseconds throw a RangeError', (limit) => {
  const call = () => timeout(never, limit as number);
  expect(call).toThrow(RangeError);
  expect(call).toThrow('Expected milliseconds to be a number from 0 to Infinity');
});
