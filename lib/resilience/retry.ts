import {
  AsyncResult,
  type Answer,
  type AnyResult,
  type ErrOf,
  type Hinted,
  type OkOf,
  type ResultLike,
} from '../core/index.js';
import { asOutcome, promiseOf, tracing } from '../core/internal.js';
import type { AbortedError } from '../faults/index.js';
import { describe } from '../faults/internal.js';
import { sleep } from '../support/timer.js';
import { createBackoff, type BackoffOptions } from './backoff.js';
import { interruptible } from './interruptible.js';
import type { SignalOptions, WithoutSignal } from './signal-options.js';

/** What the work is told on each attempt. */
export interface Attempt {
  /** Which attempt this is, counting from 1. */
  readonly attempt: number;
  /** Aborts when the caller cancels. */
  readonly signal: AbortSignal;
}

/** A failed attempt that is about to be repeated. */
export interface RetryEvent<E> {
  /** Which attempt failed, counting from 1. */
  readonly attempt: number;
  /** Its error. */
  readonly error: E;
  /** Milliseconds until the next attempt. */
  readonly delay: number;
}

/** When and how often `retry` tries again. */
export interface RetryOptions<E = unknown> extends BackoffOptions, SignalOptions {
  /** How many attempts in all, the first included, or `Infinity`; 3 by default. */
  readonly attempts?: number | undefined;
  /** Whether an error is worth another attempt; by default every one is. */
  readonly when?: ((error: E, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
  /** Called, and awaited, before each delay. */
  readonly onRetry?: ((event: RetryEvent<E>) => unknown) | undefined;
}

/**
 * Repeats work that fails, with exponential backoff, and gives its first value or last error.
 *
 * @example
 * ```ts
 * retry(({ signal }) => loadUser(id, signal), { when: (error) => error.code === 'Timeout' });
 * ```
 */
export function retry<R extends ResultLike, Declared = never>(
  work: (attempt: Attempt) => Hinted<R, Declared>,
  options?: RetryOptions<ErrOf<R>> & WithoutSignal,
): AsyncResult<Answer<OkOf<R>, Declared>, ErrOf<R>>;
/** The same under a signal, which adds `AbortedError` to the errors. */
export function retry<R extends ResultLike, Declared = never>(
  work: (attempt: Attempt) => Hinted<R, Declared>,
  options: RetryOptions<ErrOf<R>> | undefined,
): AsyncResult<Answer<OkOf<R>, Declared>, ErrOf<R> | AbortedError>;
export function retry(
  work: (attempt: Attempt) => ResultLike,
  options: RetryOptions = {},
): AsyncResult<unknown, unknown> {
  const { attempts = 3, when, onRetry } = options;
  if (!(attempts >= 1) || Math.floor(attempts) !== attempts) {
    throw new RangeError(`Expected attempts to be a positive integer, got ${describe(attempts)}`);
  }
  const backoff = createBackoff(options);
  const narrate = tracing.tracer?.narrate?.('retry', false);

  // After a cancellation the caller has had its answer, and the loop only needs to end.
  async function repeat(signal: AbortSignal): Promise<AnyResult> {
    const cancelled = (): boolean => signal.aborted;
    for (let attempt = 1; ; attempt++) {
      const result = asOutcome(await promiseOf(work({ attempt, signal })), 'Result');
      if (result.isErr || attempt > 1) narrate?.('attempt', result, String(attempt));
      if (result.isOk || attempt === attempts || cancelled()) return result;

      const { error } = result;
      const delay = backoff(attempt, error);
      if (delay === undefined) return result;
      if ((when && !(await when(error, attempt))) || cancelled()) return result;

      await onRetry?.({ attempt, error, delay });
      await sleep(delay, signal);
      if (cancelled()) return result;
    }
  }

  return AsyncResult.from(interruptible(repeat, options.signal));
}
