import {
  AsyncResult,
  type Output,
  type AnyResult,
  type ErrOf,
  type Eventual,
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

/** The argument that `retry` calls the work with. */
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
  /** The error of that attempt. */
  readonly error: E;
  /** Milliseconds until the next attempt. */
  readonly delay: number;
}

/** When and how often `retry` tries again. */
export interface RetryOptions<E = unknown> extends BackoffOptions, SignalOptions {
  /** How many attempts in all, the first included, or `Infinity`; 3 by default. */
  readonly attempts?: number | undefined;
  /** Whether an error is worth another attempt; by default every error is. */
  readonly when?: ((error: E, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
  /**
   * Returns the milliseconds to wait after a failed attempt, in place of the backoff and of the
   * error's `retryAfter`. Return `undefined` to keep the usual delay.
   */
  readonly delay?:
    ((failed: Omit<RetryEvent<E>, 'delay'>) => Eventual<number | undefined>) | undefined;
  /**
   * Whether a cancellation waits for the running attempt to finish before returning the error. It
   * is on by default when `signal` comes from a call that drains.
   */
  readonly drain?: boolean | undefined;
  /** Called, and awaited, before each delay. */
  readonly onRetry?: ((event: RetryEvent<E>) => unknown) | undefined;
}

/**
 * Repeats work that fails, with exponential backoff, and returns the first Ok or the last Err.
 *
 * @example
 * ```ts
 * retry(({ signal }) => loadUser(id, signal), { when: (error) => error.code === 'Timeout' });
 * ```
 */
export function retry<R extends ResultLike, Declared = never>(
  work: (attempt: Attempt) => Hinted<R, Declared>,
  options?: RetryOptions<ErrOf<R>> & WithoutSignal,
): AsyncResult<Output<OkOf<R>, Declared>, ErrOf<R>>;
/** Like the first form, with a signal that cancels the work and adds `AbortedError` to the errors. */
export function retry<R extends ResultLike, Declared = never>(
  work: (attempt: Attempt) => Hinted<R, Declared>,
  options: RetryOptions<ErrOf<R>> | undefined,
): AsyncResult<Output<OkOf<R>, Declared>, ErrOf<R> | AbortedError>;
export function retry(
  work: (attempt: Attempt) => ResultLike,
  options: RetryOptions = {},
): AsyncResult<unknown, unknown> {
  const { attempts = 3, when, delay: chooseDelay, onRetry } = options;
  if (!(attempts >= 1) || Math.floor(attempts) !== attempts) {
    throw new RangeError(`Expected attempts to be a positive integer, got ${describe(attempts)}`);
  }
  if (chooseDelay !== undefined && typeof chooseDelay !== 'function') {
    throw new RangeError(
      `Expected delay to be a function, got ${describe(chooseDelay)}. For a number, use baseDelay`,
    );
  }
  const backoff = createBackoff(options);
  const narrate = tracing.tracer?.narrate?.('retry', false);

  // After a cancellation, `interruptible` returns the error and ignores what this loop returns.
  async function repeat(signal: AbortSignal): Promise<AnyResult> {
    const cancelled = (): boolean => signal.aborted;
    for (let attempt = 1; ; attempt++) {
      const result = asOutcome(await promiseOf(work({ attempt, signal })), 'Result');
      if (result.isErr || attempt > 1) narrate?.('attempt', result, String(attempt));
      if (result.isOk || attempt === attempts || cancelled()) return result;

      const { error } = result;
      const usualDelay = backoff(attempt, error);
      if (usualDelay === undefined && !chooseDelay) return result;
      if (when && !(await when(error, attempt))) return result;

      const delay = chooseDelay
        ? (checkedDelay(await chooseDelay({ attempt, error })) ?? usualDelay)
        : usualDelay;
      if (delay === undefined || cancelled()) return result;

      await onRetry?.({ attempt, error, delay });
      await sleep(delay, signal);
      if (cancelled()) return result;
    }
  }

  return AsyncResult.from(interruptible(repeat, options.signal, Infinity, options.drain));
}

/** A negative delay, such as the time until a moment that has passed, counts as none. */
function checkedDelay(delay: number | undefined): number | undefined {
  if (delay === undefined) return undefined;
  if (Number.isFinite(delay)) return Math.max(delay, 0);
  throw new RangeError(
    `Expected delay to return milliseconds or undefined, got ${describe(delay)}`,
  );
}
