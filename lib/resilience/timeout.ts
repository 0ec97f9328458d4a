import {
  AsyncResult,
  type Output,
  type AnyResult,
  type ErrOf,
  type Hinted,
  type OkOf,
  type ResultLike,
} from '../core/index.js';
import { asOutcome } from '../core/internal.js';
import type { AbortedError, TimeoutError } from '../faults/index.js';
import { checkRange } from './check-option.js';
import { interruptible } from './interruptible.js';
import type { SignalOptions, WithoutSignal } from './signal-options.js';

/** The options of `timeout`. */
export interface TimeoutOptions extends SignalOptions {
  /**
   * Whether to wait for aborted work to finish before returning the error. It is on by default
   * when `signal` comes from a call that drains.
   */
  readonly drain?: boolean | undefined;
}

/**
 * Returns the work's Result. If the time runs out first, aborts the work's signal and returns a
 * `TimeoutError`.
 *
 * @example
 * ```ts
 * timeout((signal) => loadUser(id, signal), 2_000);
 * ```
 */
export function timeout<R extends ResultLike, Declared = never>(
  work: (signal: AbortSignal) => Hinted<R, Declared>,
  milliseconds: number,
  options?: TimeoutOptions & WithoutSignal,
): AsyncResult<Output<OkOf<R>, Declared>, ErrOf<R> | TimeoutError>;
/** Like the first form, with a signal that cancels the work and adds `AbortedError` to the errors. */
export function timeout<R extends ResultLike, Declared = never>(
  work: (signal: AbortSignal) => Hinted<R, Declared>,
  milliseconds: number,
  options: TimeoutOptions | undefined,
): AsyncResult<Output<OkOf<R>, Declared>, ErrOf<R> | TimeoutError | AbortedError>;
export function timeout(
  work: (signal: AbortSignal) => ResultLike,
  milliseconds: number,
  options?: TimeoutOptions,
): AsyncResult<unknown, unknown> {
  // A negative limit is valid: it is the time that remains of a deadline that has passed.
  if (!(milliseconds < 0)) checkRange('milliseconds', milliseconds, 0);
  const run = async (signal: AbortSignal): Promise<AnyResult> =>
    asOutcome(await work(signal), 'Result');
  return AsyncResult.from(interruptible(run, options?.signal, milliseconds, options?.drain));
}
