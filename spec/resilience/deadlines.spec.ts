import { expect, it, jest } from '@jest/globals';
import { AbortedError, TimeoutError } from 'twotrack';
import { timeout } from 'twotrack/resilience';
import { deferred, err, ok, reject, settledOrPending } from '../core/fixtures.js';

it.each([-1, -0.5, -Infinity])(
  'a limit of %p is a TimeoutError, and starts nothing',
  async (left) => {
    const work = jest.fn(() => ok(1));
    expect((await timeout(work, left)).error).toBeInstanceOf(TimeoutError);
    expect(work).not.toHaveBeenCalled();
  },
);

it.each([
  ['succeeds', () => ok(1)],
  ['fails', () => err('late')],
  ['rejects', reject],
])('drain aborts the work on time, and answers once it %s', async (_name, end) => {
  const aborted = deferred<unknown>();
  const gate = deferred<undefined>();
  const work = (signal: AbortSignal) => {
    signal.onabort = aborted.resolve;
    return gate.promise.then(end);
  };
  const result = timeout(work, 1, { drain: true }).toPromise();
  await aborted.promise;
  expect(await settledOrPending(result)).toBe('pending');
  gate.resolve(undefined);
  expect((await result).error).toBeInstanceOf(TimeoutError);
});

it('drain waits after a cancellation too', async () => {
  const controller = new AbortController();
  const gate = deferred<ReturnType<typeof ok>>();
  const result = timeout(() => gate.promise, 60_000, { drain: true, signal: controller.signal });
  controller.abort();
  expect(await settledOrPending(result)).toBe('pending');
  gate.resolve(ok(1));
  expect((await result).error).toBeInstanceOf(AbortedError);
});

it('drain changes nothing for work that ends in time', async () => {
  expect(await timeout(() => ok(1), 60_000, { drain: true })).toStrictEqual(ok(1));
});

it('a missed deadline says so', async () => {
  expect((await timeout(() => ok(1), -1)).error).toHaveProperty(
    'message',
    'The time was already up',
  );
});
