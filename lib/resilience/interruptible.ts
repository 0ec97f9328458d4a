import type { Result } from '../core/index.js';
import { abortedBy, err, startAsync } from '../core/internal.js';
import { TimeoutError, type AbortedError } from '../faults/index.js';
import { createController, isDraining } from '../support/drain.js';
import { startTimer } from '../support/timer.js';
import { watchAbort, whenUnwatched } from '../support/watch-abort.js';

/**
 * Runs work under a signal of its own, and leaves no timer or listener behind.
 *
 * Three things interrupt the work: the caller's signal, the time limit, and a call of `interrupt`.
 * The work's signal is then aborted, and the promise resolves with the error: at once, or after the
 * work has finished if the call drains. What the work returns or throws later is ignored.
 */
export function interruptible<T, E>(
  work: (
    signal: AbortSignal,
    interrupt: (error: E) => void,
  ) => Result<T, E> | PromiseLike<Result<T, E>>,
  signal: AbortSignal | undefined,
  milliseconds = Infinity,
  drains = isDraining(signal),
): Promise<Result<T, E | AbortedError | TimeoutError>> {
  if (signal?.aborted) return Promise.resolve(err(abortedBy(signal)));
  if (milliseconds < 0) return Promise.resolve(err(new TimeoutError('The time was already up')));

  return new Promise((resolve, reject) => {
    let interrupted: Result<never, E | AbortedError | TimeoutError> | undefined;
    const controller = createController(drains);
    const interrupt = (error: E | AbortedError | TimeoutError, reason: unknown = error): void => {
      stopTimer();
      stopWatching();
      interrupted ??= err(error);
      if (!drains) resolve(interrupted);
      controller.abort(reason);
    };
    // This throws if `signal` is no AbortSignal, so it must come before the timer starts.
    const stopWatching = watchAbort(signal, (aborted) => {
      interrupt(abortedBy(aborted), aborted.reason);
    });
    const stopTimer = startTimer(milliseconds, () => {
      interrupt(new TimeoutError(`Timed out after ${milliseconds} ms`));
    });

    const finish = (): void => {
      stopTimer();
      // A stream that the work returned still watches the work's signal, so aborts must still reach it.
      whenUnwatched(controller.signal, stopWatching);
      if (interrupted) resolve(interrupted);
    };
    const outcome = startAsync(() => work(controller.signal, interrupt));
    outcome.then(finish, finish);
    outcome.then(resolve, reject);
  });
}
