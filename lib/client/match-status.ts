import type { HandlerReturn, KeyText } from '../faults/index.js';
import { handle, type Handlers } from '../faults/internal.js';

/** The members of `E` that are responses and may have the status or range `Key`. */
export type WithStatus<E, Key> = E extends {
  readonly code: 'Response';
  readonly status: infer Status;
}
  ? number extends Status
    ? E
    : [
          KeyText<Status> & (Key extends `${infer Digit}xx` ? `${Digit}${string}` : KeyText<Key>),
        ] extends [never]
      ? never
      : E
  : never;

/** Handlers by status (`404`) or range (`'5xx'`), and `_` for every other error. */
export type StatusHandlers<E, Keys extends PropertyKey> = {
  readonly [Key in Keys | '_']: Key extends '_'
    ? (error: E) => unknown
    : KeyText<Key> extends `${number}` | `${3 | 4 | 5}xx`
      ? (error: WithStatus<E, Key>) => unknown
      : { 'Not a status or a range': Key };
};

/**
 * Calls the handler for the status of an error response, or else the handler for its range, or else
 * `_`. Errors that are not responses also go to `_`.
 *
 * @example
 * ```ts
 * matchStatus(error, { 404: () => 'gone', '5xx': () => 'try later', _: (other) => other.message });
 * ```
 */
export function matchStatus<E extends { readonly code: string }, Keys extends PropertyKey, Given>(
  error: E,
  handlers: Given & StatusHandlers<E, Keys>,
): HandlerReturn<Given>;
export function matchStatus(
  error: { readonly code: string; readonly status?: number },
  handlers: Handlers,
): unknown {
  const status = error.code === 'Response' ? error.status : undefined;
  const handler =
    status === undefined
      ? undefined
      : (handlers[status] ?? handlers[`${Math.floor(status / 100)}xx`]);
  return handler ? handler(error) : handle(error, handlers);
}
