import { defineHidden } from '../support/define-hidden.js';
import { KIND, kindOf } from '../support/kind.js';

/**
 * The error that `unwrap`, `expect` and their `Err` forms throw for the wrong variant. Its `cause`
 * is the value or the error that the Result held instead.
 */
export class UnwrapError extends Error {
  /** Makes `instanceof UnwrapError` work, also across copies of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return kindOf(value) === 'UnwrapError';
  }
}

defineHidden(UnwrapError.prototype, { [KIND]: 'UnwrapError', name: 'UnwrapError' });
