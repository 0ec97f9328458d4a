import { Result, TimeoutError } from 'twotrack';
import { retry, timeout } from 'twotrack/resilience';
import type { Job } from '../harness/protocol.js';

const callsAtOnce = 100;

/** A job of many calls under one signal. It counts the calls that ended as they should. */
function onOneSignal(call: (signal: AbortSignal, index: number) => Promise<boolean>): Job {
  return (size) => {
    const controller = new AbortController();
    return async () => {
      let expected = 0;
      for (let done = 0; done < size; done += callsAtOnce) {
        const batch = Array.from({ length: callsAtOnce }, (_, index) =>
          call(controller.signal, index),
        );
        expected += (await Promise.all(batch)).filter(Boolean).length;
      }
      return expected;
    };
  };
}

export const calls: Record<string, Job> = {
  retry: onOneSignal(async (signal) => {
    const result = await retry(
      ({ attempt }) => (attempt === 1 ? Result.err('busy') : Result.ok(attempt)),
      { baseDelay: 1, signal },
    );
    return result.value === 2;
  }),
  timeout: onOneSignal(async (signal, index) => {
    if (index % 2) return (await timeout(() => Result.ok(index), 60_000, { signal })).isOk;
    const result = await timeout(() => new Promise<never>(() => undefined), 1, { signal });
    return result.error instanceof TimeoutError;
  }),
};

/** Not ours, and known to leak on Node 20: it shows that the measurement can see a leak. */
export const controls: Record<string, Job> = {
  'AbortSignal.any': onOneSignal((signal) => Promise.resolve(!AbortSignal.any([signal]).aborted)),
};
