import { expect, it, jest } from '@jest/globals';
import { RateLimitError, Result } from 'twotrack';
import { createClient } from 'twotrack/client';
import { retry, type RetryOptions } from 'twotrack/resilience';
import { mockFetch } from 'twotrack/testing';
import { untyped } from '../core/fixtures.js';
import { finished, useFakeClock } from './support.js';

useFakeClock();

/** The times at which the attempts start, when each fails with `error`. */
async function startTimes<E>(error: E, options: RetryOptions<E>) {
  const times: number[] = [];
  const work = () => (times.push(Date.now()), Result.err<E>(error));
  await finished(retry(work, { jitter: false, ...options }));
  return times;
}

it('replaces the backoff, and is called with the attempt and its error', async () => {
  const delay = jest.fn(({ attempt }: { attempt: number }) => attempt * 7);
  expect(await startTimes('busy', { delay })).toEqual([0, 7, 21]);
  expect(delay.mock.calls).toEqual([
    [{ attempt: 1, error: 'busy' }],
    [{ attempt: 2, error: 'busy' }],
  ]);
});

it('keeps the usual delay where it returns undefined, and may be async', async () => {
  const delay = async ({ attempt }: { attempt: number }) => (attempt === 1 ? 5 : undefined);
  expect(await startTimes('busy', { delay })).toEqual([0, 5, 205]);
});

it('overrides retryAfter and maxDelay', async () => {
  const error = new RateLimitError('Slow down', { retryAfter: 3600 });
  expect(await startTimes(error, { delay: () => 40_000 })).toEqual([0, 40_000, 80_000]);
});

it('gives up on a retryAfter above maxDelay where it returns undefined', async () => {
  const error = new RateLimitError('Slow down', { retryAfter: 3600 });
  expect(await startTimes(error, { delay: () => undefined })).toEqual([0]);
});

it('is not called for an error that is not retried', async () => {
  const delay = jest.fn(() => 1);
  expect(await startTimes('fatal', { delay, when: () => false })).toEqual([0]);
  expect(delay).not.toHaveBeenCalled();
});

it('reports a negative delay to onRetry as none', async () => {
  const onRetry = jest.fn();
  await startTimes('busy', { attempts: 2, delay: () => -5, onRetry });
  expect(onRetry.mock.calls).toEqual([[{ attempt: 1, error: 'busy', delay: 0 }]]);
});

it.each([NaN, Infinity, '5', null])('rejects when it returns %p', async (value) => {
  const result = retry(() => Result.err('busy'), { delay: () => untyped(value) });
  await expect(result.toPromise()).rejects.toThrow(/Expected delay to return milliseconds/);
});

it('refuses a number in place of the function, and names the option for that', () => {
  expect(() => retry(() => Result.ok(), { delay: untyped(500) })).toThrow(/use baseDelay/);
});

it('sets the delays of a client', async () => {
  const fetch = mockFetch({ 'GET /stock': [{ status: 503 }, { status: 429 }, { json: 3 }] });
  const delays: number[] = [];
  const api = createClient({
    baseUrl: 'https://shop.example',
    fetch,
    retry: {
      delay: ({ error }) => (error.code === 'Response' ? error.status : undefined),
      onRetry: ({ delay }) => delays.push(delay),
    },
  });
  expect((await finished(api.get('/stock'))).value).toBe(3);
  expect(delays).toEqual([503, 429]);
});
