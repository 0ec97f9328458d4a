import { start } from '../core/async/promises.js';
import { abortedBy } from '../core/combine/traverse-async.js';
import type { AnyResult, ResultLike } from '../core/result/types.js';
import { err } from '../core/result/variants.js';
import { TimeoutError } from '../faults/built-in/timeout-error.js';
import { startTimer } from './timer.js';
import { watchAbort } from './watch-abort.js';

/**
 * Runs work under a signal of its own. When the caller's signal aborts or the time is up, it
 * settles at once and aborts the work, whose late answer is dropped. It leaves nothing behind.
 */
export function interruptible(
  work: (signal: AbortSignal) => ResultLike,
  signal: AbortSignal | undefined,
  milliseconds = Infinity,
): Promise<AnyResult> {
  if (signal?.aborted) return Promise.resolve(err(abortedBy(signal)));

  return new Promise((resolve, reject) => {
    const controller = new AbortController();
    const release = (): void => {
      stopTimer();
      stopWatching();
    };
    const interrupt = (error: unknown, reason: unknown): void => {
      release();
      resolve(err(error));
      controller.abort(reason);
    };
    const stopTimer = startTimer(milliseconds, () => {
      const error = new TimeoutError(`Timed out after ${milliseconds} ms`);
      interrupt(error, error);
    });
    const stopWatching = watchAbort(signal, (aborted) => {
      interrupt(abortedBy(aborted), aborted.reason);
    });

    const outcome = start(() => work(controller.signal));
    outcome.then(release, release);
    outcome.then(resolve, reject);
  });
}
