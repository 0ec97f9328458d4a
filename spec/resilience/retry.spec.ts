import { expect, jest, test } from '@jest/globals';
import { AbortedError, AsyncResult, RateLimitError, Result } from 'twotrack';
import { retry, type RetryOptions } from 'twotrack/resilience';
import { finished, listenersOn, never, useFakeClock } from './support.js';

useFakeClock();

/** When each attempt starts, for work that always fails with `error`. */
async function startTimes(options: RetryOptions, error: unknown = 'down') {
  const times: number[] = [];
  const result = await finished(
    retry(() => {
      times.push(Date.now());
      return Result.err(error);
    }, options),
  );
  expect(result.error).toBe(error);
  return times;
}

test('gives the first value, and counts attempts from 1', async () => {
  const work = retry(({ attempt }) => Result.okIf(attempt === 2, attempt, 'down'));
  expect(await finished(work)).toEqual(Result.ok(2));
});

test('gives the last error after three attempts', async () => {
  expect(await finished(retry(({ attempt }) => AsyncResult.err(attempt)))).toEqual(Result.err(3));
});

test.each<[RetryOptions, number[]]>([
  [{ attempts: 4 }, [0, 100, 300, 700]],
  [{ attempts: 1 }, [0]],
  [{ attempts: 5, baseDelay: 10, factor: 3, maxDelay: 50 }, [0, 10, 40, 90, 140]],
  [{ baseDelay: 20_000 }, [0, 20_000, 50_000]],
  [{ attempts: 2, baseDelay: 2 ** 32, maxDelay: Infinity }, [0, 2 ** 32]],
])('backs off with %j', async (options, times) => {
  expect(await startTimes({ ...options, jitter: false })).toEqual(times);
});

test.each([
  [undefined, 75],
  [true, 75],
  [0.4, 90],
  [0, 100],
])('jitter %p takes its share off the delay', async (jitter, delay) => {
  jest.spyOn(Math, 'random').mockReturnValue(0.25);
  expect(await startTimes({ attempts: 2, jitter })).toEqual([0, delay]);
});

test('a delay of zero stays zero however far it is multiplied', async () => {
  const delays: number[] = [];
  await startTimes({
    attempts: 4,
    baseDelay: 0,
    factor: 1e308,
    onRetry: ({ delay }) => delays.push(delay),
  });
  expect(delays).toEqual([0, 0, 0]);
});

test.each([
  [2, [0, 2000]],
  [0, [0, 100]],
  [30, [0, 30_000]],
  [31, [0]],
  [-1, [0, 100]],
  [NaN, [0, 100]],
])('a retryAfter of %p seconds gives attempts at %j', async (retryAfter, times) => {
  const error = new RateLimitError('Slow down', { retryAfter });
  expect(await startTimes({ attempts: 2, jitter: false }, error)).toEqual(times);
});

test.each([null, { retryAfter: '5' }])('an error of %j falls back to backoff', async (error) => {
  expect(await startTimes({ attempts: 2, jitter: false }, error)).toEqual([0, 100]);
});

test('`when` decides on each error, and `onRetry` hears of each repeat', async () => {
  const onRetry = jest.fn();
  const work = retry(({ attempt }) => Result.err(`failure ${attempt}`), {
    attempts: Infinity,
    jitter: false,
    when: (error, attempt) => Promise.resolve(error === `failure ${attempt}` && attempt < 3),
    onRetry,
  });
  expect(await finished(work)).toEqual(Result.err('failure 3'));
  expect(onRetry.mock.calls).toEqual([
    [{ attempt: 1, error: 'failure 1', delay: 100 }],
    [{ attempt: 2, error: 'failure 2', delay: 200 }],
  ]);
});

const bug = new Error('bug');
const throwing = () => {
  throw bug;
};

test.each([
  ['the work', throwing, {}],
  ['when', () => Result.err('down'), { when: throwing }],
  ['onRetry', () => Result.err('down'), { onRetry: () => Promise.reject(bug) }],
])('a throw in %s rejects, and is not retried', async (_name, step, options) => {
  const { signal } = new AbortController();
  const work = jest.fn(step);
  await expect(retry(work, { ...options, signal }).toPromise()).rejects.toBe(bug);
  expect([work.mock.calls.length, listenersOn(signal)]).toEqual([1, 0]);
});

test('work that gives no Result is told so', async () => {
  await expect(retry(() => 5 as never).toPromise()).rejects.toThrow('Expected a Result, got 5');
});

test('an aborted signal starts nothing', async () => {
  const work = jest.fn(() => Result.ok());
  const { error } = await retry(work, { signal: AbortSignal.abort('closing') });
  expect(error).toBeInstanceOf(AbortedError);
  expect(error?.cause).toBe('closing');
  expect(work).not.toHaveBeenCalled();
});

test.each(['work', 'when', 'onRetry', 'delay'])(
  'cancelling during %s ends it at once',
  async (phase) => {
    const controller = new AbortController();
    const calls: string[] = [];
    let resume = (): void => undefined;
    const pass = async <T>(name: string, value: T) => {
      calls.push(name);
      if (name === phase) await new Promise<void>((resolve) => (resume = resolve));
      return value;
    };
    const work = retry(() => pass('work', Result.err('down')), {
      baseDelay: 1000,
      jitter: false,
      when: () => pass('when', true),
      onRetry: () => pass('onRetry', undefined),
      signal: controller.signal,
    });
    await jest.advanceTimersByTimeAsync(10);
    const before = [...calls];

    controller.abort();
    expect((await work).error).toBeInstanceOf(AbortedError);
    resume();
    await jest.advanceTimersByTimeAsync(0);
    expect([calls, jest.getTimerCount(), listenersOn(controller.signal)]).toEqual([before, 0, 0]);
  },
);

test('cancelling aborts the signal of the work, with the same reason', async () => {
  const controller = new AbortController();
  let given: AbortSignal | undefined;
  const work = retry(({ signal }) => {
    given = signal;
    return never();
  }, controller);
  controller.abort('closing');
  await work;
  expect(given?.reason).toBe('closing');
});

test.each([
  ['attempts', [0, -1, 1.5, NaN, '3']],
  ['baseDelay', [-1, NaN, Infinity, '10', null]],
  ['factor', [0.5, NaN]],
  ['maxDelay', [-1, NaN]],
  ['jitter', [-0.1, 1.1, 'full', '0.5', null]],
])('a nonsense %s throws a RangeError that names it', (name, values) => {
  for (const value of values) {
    const call = () => retry(() => Result.ok(), { [name]: value });
    expect(call).toThrow(RangeError);
    expect(call).toThrow(`Expected ${name} to be`);
  }
});
