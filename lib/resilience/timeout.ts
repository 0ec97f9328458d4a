import {
  AsyncResult,
  type Answer,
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

/** How `timeout` ends its work. */
export interface TimeoutOptions extends SignalOptions {
  /** Whether to wait for the work after aborting it, so that it does not outlive the answer. */
  readonly drain?: boolean | undefined;
}

/**
 * Gives the work's Result, or aborts it and gives a `TimeoutError` when the time is up.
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
): AsyncResult<Answer<OkOf<R>, Declared>, ErrOf<R> | TimeoutError>;
/** The same under a signal, which adds `AbortedError` to the errors. */
export function timeout<R extends ResultLike, Declared = never>(
  work: (signal: AbortSignal) => Hinted<R, Declared>,
  milliseconds: number,
  options: TimeoutOptions | undefined,
): AsyncResult<Answer<OkOf<R>, Declared>, ErrOf<R> | TimeoutError | AbortedError>;
export function timeout(
  work: (signal: AbortSignal) => ResultLike,
  milliseconds: number,
  options?: TimeoutOptions,
): AsyncResult<unknown, unknown> {
  // What is left of a missed deadline is below zero, and no mistake.
  if (!(milliseconds < 0)) checkRange('milliseconds', milliseconds, 0);
  const run = async (signal: AbortSignal): Promise<AnyResult> =>
    asOutcome(await work(signal), 'Result');
  return AsyncResult.from(interruptible(run, options?.signal, milliseconds, options?.drain));
}
