// Untyped code can pass a value of the wrong kind. These functions throw an error that names the
// value, and they never run it.
import { describe } from '../faults/internal.js';
import { kindOf } from '../support/kind.js';
import { isThenable } from '../support/thenable.js';
import { discard } from './async/promises.js';
import { isForeignOutcome } from './foreign.js';
import type { OutcomeKind } from './outcome.js';

/** Returns the TypeError for a value that is not of the expected kind. */
export function mismatchError(expected: string, value: unknown): TypeError {
  discard(value);
  if (isForeignOutcome(value)) {
    // The value becomes the cause, so that a failure inside it is not lost.
    const message = `Expected ${expected}, got another library's Result or Maybe`;
    return new TypeError(message, { cause: value });
  }
  // A thenable is not described: it may be a query builder, whose fields lead to a connection and
  // its password.
  const name = kindOf(value) ?? (isThenable(value) ? 'a promise' : describe(value));
  return new TypeError(`Expected ${expected}, got ${name}`);
}

/** Returns `value`, or throws if it is another library's outcome, whose failure would be lost. */
export function refuseForeign<T>(value: T, expected: string): T {
  if (isForeignOutcome(value)) throw mismatchError(expected, value);
  return value;
}

/**
 * Returns `value`, or throws if it is a promise. The message names `subject`, and ends with
 * `advice`.
 */
export function refusePromise<T>(value: T | PromiseLike<T>, subject: string, advice: string): T {
  if (!isThenable(value)) return value;
  discard(value);
  throw new TypeError(`${subject} is async: ${advice}`);
}

/**
 * Returns a callback's return value, or throws if it is a promise, which sync code cannot await.
 */
export function refuseAsync<T>(value: T, kind: OutcomeKind): T {
  return refusePromise(value, 'The function', `use Async${kind}`);
}
