import { messageOf } from '../faults/internal.js';

/** A hidden link from a list of messages to their errors. Every copy of the package shares the key. */
const ERRORS: unique symbol = Symbol.for('twotrack.errors');

/** Returns the message of each error, in a list that `twotrack/http` can recognise and censor. */
export function messagesOf(errors: readonly unknown[]): string[] {
  return Object.defineProperty(errors.map(messageOf), ERRORS, { value: errors });
}

/** Returns the errors of a list that `messagesOf` made, or `undefined` for any other list. */
export function errorsBehind(list: readonly unknown[]): readonly unknown[] | undefined {
  // Cast: any object can be asked for a property.
  return (list as { [ERRORS]?: readonly unknown[] })[ERRORS];
}
