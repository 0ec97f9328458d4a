import { defineHidden } from '../support/define-hidden.js';
import { KIND, kindOf } from '../support/kind.js';

/** Thrown by `unwrap` and `expect` on the wrong side; what was there instead is the `cause`. */
export class UnwrapError extends Error {
  /** Recognises the errors of another copy of the package as well. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return kindOf(value) === 'UnwrapError';
  }
}

defineHidden(UnwrapError.prototype, { [KIND]: 'UnwrapError', name: 'UnwrapError' });
