import { messageOf } from '../faults/internal.js';

/** Under this key a list of messages knows its errors. Every copy of the package shares it. */
const ERRORS: unique symbol = Symbol.for('twotrack.errors');

/** The message of each error, in a list that `twotrack/http` can tell from other text, and censor. */
export function messagesOf(errors: readonly unknown[]): string[] {
  return Object.defineProperty(errors.map(messageOf), ERRORS, { value: errors });
}

/** The errors that a list from `messagesOf` was made of. */
export function errorsBehind(list: readonly unknown[]): readonly unknown[] | undefined {
  // Cast: any object can be asked for a property.
  return (list as { [ERRORS]?: readonly unknown[] })[ERRORS];
}
