import { AsyncResult } from '../core/async/async-result.js';
import { checked } from '../core/outcome.js';
import type { AnyResult, ErrOf, OkOf, ResultLike } from '../core/result/types.js';
import type { AbortedError } from '../faults/built-in/aborted-error.js';
import type { TimeoutError } from '../faults/built-in/timeout-error.js';
import { checkRange } from './check-option.js';
import { interruptible } from './interruptible.js';
import type { SignalOptions, WithoutSignal } from './watch-abort.js';

/**
 * Gives the work's Result, or aborts it and gives a `TimeoutError` when the time is up.
 *
 * @example
 * ```ts
 * timeout((signal) => loadUser(id, signal), 2_000);
 * ```
 */
export function timeout<R extends ResultLike>(
  work: (signal: AbortSignal) => R,
  milliseconds: number,
  options?: WithoutSignal,
): AsyncResult<OkOf<R>, ErrOf<R> | TimeoutError>;
/** The same under a signal, which adds `AbortedError` to the errors. */
export function timeout<R extends ResultLike>(
  work: (signal: AbortSignal) => R,
  milliseconds: number,
  options: SignalOptions | undefined,
): AsyncResult<OkOf<R>, ErrOf<R> | TimeoutError | AbortedError>;
export function timeout(
  work: (signal: AbortSignal) => ResultLike,
  milliseconds: number,
  options?: SignalOptions,
): AsyncResult<unknown, unknown> {
  checkRange('milliseconds', milliseconds, 0);
  const run = async (signal: AbortSignal): Promise<AnyResult> =>
    checked(await work(signal), 'Result');
  return AsyncResult.from(interruptible(run, options?.signal, milliseconds));
}
