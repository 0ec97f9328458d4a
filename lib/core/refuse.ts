// What untyped code puts in the wrong place is refused by name, and is never run.
import { describe } from '../faults/internal.js';
import { kindOf } from '../support/kind.js';
import { isThenable } from '../support/thenable.js';
import { discard } from './async/promises.js';
import { isForeignOutcome } from './foreign.js';
import type { OutcomeKind } from './outcome.js';

/** The error for a value that is not what was expected. */
export function mismatchError(expected: string, value: unknown): TypeError {
  discard(value);
  if (isForeignOutcome(value)) {
    // As the cause, so that the failure which it may hold is not lost.
    const message = `Expected ${expected}, got another library's Result or Maybe`;
    return new TypeError(message, { cause: value });
  }
  // A query builder is not described, since its fields lead to a connection and its password.
  const name = kindOf(value) ?? (isThenable(value) ? 'a promise' : describe(value));
  return new TypeError(`Expected ${expected}, got ${name}`);
}

/** Passes a plain value on, unless it is another library's outcome, whose failure would be lost. */
export function refuseForeign<T>(value: T, expected: string): T {
  if (isForeignOutcome(value)) throw mismatchError(expected, value);
  return value;
}

/** Passes a value on, unless it is a promise: then the error says what gave it, and what to do. */
export function refusePromise<T>(value: T | PromiseLike<T>, subject: string, advice: string): T {
  if (!isThenable(value)) return value;
  discard(value);
  throw new TypeError(`${subject} is async: ${advice}`);
}

/** Passes a function's answer on, unless it is a promise, which sync code could not await. */
export function refuseAsync<T>(value: T, kind: OutcomeKind): T {
  return refusePromise(
    value,
    'The function',
    kind === 'Result' ? 'use AsyncResult' : 'use AsyncMaybe',
  );
}
