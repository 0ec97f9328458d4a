import type { Result } from '../core/index.js';
import { abortedBy, err, startAsync } from '../core/internal.js';
import { TimeoutError, type AbortedError } from '../faults/index.js';
import { startTimer } from '../support/timer.js';
import { watchAbort, whenUnwatched } from '../support/watch-abort.js';

/**
 * Runs work under a signal of its own. When the caller's signal aborts, the time is up or the work
 * calls `interrupt`, it settles at once and aborts the work, whose late answer is dropped; under
 * `drain` it settles only after that answer. It leaves no timer or listener behind.
 */
export function interruptible<T, E>(
  work: (
    signal: AbortSignal,
    interrupt: (error: E) => void,
  ) => Result<T, E> | PromiseLike<Result<T, E>>,
  signal: AbortSignal | undefined,
  milliseconds = Infinity,
  drain = false,
): Promise<Result<T, E | AbortedError | TimeoutError>> {
  if (signal?.aborted) return Promise.resolve(err(abortedBy(signal)));
  if (milliseconds < 0) return Promise.resolve(err(new TimeoutError('The time was already up')));

  return new Promise((resolve, reject) => {
    let interrupted: Result<never, E | AbortedError | TimeoutError> | undefined;
    const controller = new AbortController();
    const interrupt = (error: E | AbortedError | TimeoutError, reason: unknown = error): void => {
      stopTimer();
      stopWatching();
      interrupted ??= err(error);
      if (!drain) resolve(interrupted);
      controller.abort(reason);
    };
    // Watched first: this throws for what is no signal, and must leave no timer behind.
    const stopWatching = watchAbort(signal, (aborted) => {
      interrupt(abortedBy(aborted), aborted.reason);
    });
    const stopTimer = startTimer(milliseconds, () => {
      interrupt(new TimeoutError(`Timed out after ${milliseconds} ms`));
    });

    const finish = (): void => {
      stopTimer();
      // A stream in the answer goes on watching the work's signal, and must still hear of an abort.
      whenUnwatched(controller.signal, stopWatching);
      if (interrupted) resolve(interrupted);
    };
    const outcome = startAsync(() => work(controller.signal, interrupt));
    outcome.then(finish, finish);
    outcome.then(resolve, reject);
  });
}
