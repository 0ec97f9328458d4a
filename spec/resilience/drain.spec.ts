import { describe, expect, it } from '@jest/globals';
import { AbortedError, AsyncResult, TimeoutError, type ResultLike } from 'twotrack';
import { createClient } from 'twotrack/client';
import { traverseEach } from 'twotrack/collections';
import { retry, Saga, timeout } from 'twotrack/resilience';
import { deferred, err, forever, idle, ok, settledOrPending } from '../core/fixtures.js';

type Work = (signal: AbortSignal) => ResultLike;
type Wrapper = (work: Work, signal: AbortSignal) => ResultLike;

const step = (work: Work) => (_item: number, _index: number, signal: AbortSignal) => work(signal);

const wrappers: Record<string, Wrapper> = {
  retry: (work, signal) => retry((attempt) => work(attempt.signal), { signal }),
  timeout: (work, signal) => timeout(work, 60_000, { signal }),
  traverse: (work, signal) => AsyncResult.traverse([1], step(work), { signal }),
  collect: (work, signal) => AsyncResult.collect([1], step(work), { signal }),
  partition: (work, signal) => AsyncResult.partition([1], step(work), { signal }).then(ok),
  traverseEach: async (work, signal) => {
    const results = [];
    for await (const result of traverseEach([1], step(work), { signal })) results.push(result);
    return ok(results);
  },
  Saga: (work, signal) =>
    Saga.start()
      .step('only', (_results, inner) => timeout(work, 60_000, { signal: inner }))
      .run({ signal }),
  "a client's handler": (work, signal) =>
    createClient({
      handlers: [async () => (await work(signal)) as never],
    }).get('https://shop.example', { signal }),
};

/** Runs `work` beside a step that fails once the work has started. */
const besideFailure = (work: Work, drain: boolean) =>
  AsyncResult.traverse(
    [work, () => idle().then(() => err('failed'))],
    (run: Work, _index, signal) => run(signal),
    { concurrency: 2, drain },
  ).toPromise();

describe.each(Object.entries(wrappers))('%s under a draining traversal', (_name, outer) => {
  it.each(Object.entries(wrappers))('waits for the work of %s', async (_inner, inner) => {
    const gate = deferred<ReturnType<typeof err>>();
    const result = besideFailure(
      (signal) => outer((handed) => inner(() => gate.promise, handed), signal),
      true,
    );
    await idle();
    expect(await settledOrPending(result)).toBe('pending');
    gate.resolve(err('late'));
    expect((await result).error).toBe('failed');
  });
});

it('a signal that does not drain makes nothing wait', async () => {
  const inner = deferred<unknown>();
  await besideFailure((signal) => retry(() => forever, { signal }).tapErr(inner.resolve), false);
  expect(await inner.promise).toBeInstanceOf(AbortedError);
});

it('an inner call with drain: false does not wait', async () => {
  const result = besideFailure((signal) => retry(() => forever, { signal, drain: false }), true);
  expect((await result).error).toBe('failed');
});

it('an inner timeout drains when its own limit stops it', async () => {
  const aborted = deferred<unknown>();
  const gate = deferred<ReturnType<typeof ok>>();
  const work = (signal: AbortSignal) => {
    signal.onabort = aborted.resolve;
    return gate.promise;
  };
  const result = retry(({ signal }) => timeout(work, 1, { signal }), { attempts: 1, drain: true });
  await aborted.promise;
  expect(await settledOrPending(result)).toBe('pending');
  gate.resolve(ok(1));
  expect((await result).error).toBeInstanceOf(TimeoutError);
});

describe('retry with drain', () => {
  it('waits for the running attempt, and starts no other', async () => {
    const controller = new AbortController();
    const gate = deferred<ReturnType<typeof err>>();
    let attempts = 0;
    const work = () => (attempts++, gate.promise);
    const result = retry(work, { signal: controller.signal, drain: true, baseDelay: 0 });
    controller.abort();
    expect(await settledOrPending(result)).toBe('pending');
    gate.resolve(err('late'));
    expect((await result).error).toBeInstanceOf(AbortedError);
    expect(attempts).toBe(1);
  });

  it('does not wait for the end of a delay', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const result = retry(() => err('busy'), { signal, drain: true, delay: () => 3_600_000 });
    await idle();
    controller.abort();
    expect((await result).error).toBeInstanceOf(AbortedError);
  });

  it("leaves the caller's signal as it is", async () => {
    const controller = new AbortController();
    const { signal } = controller;
    await retry(() => ok(1), { signal, drain: true });
    const later = retry(() => forever, { signal });
    controller.abort();
    expect((await later).error).toBeInstanceOf(AbortedError);
  });
});
