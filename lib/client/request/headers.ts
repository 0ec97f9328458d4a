import type { RequestHeaders } from '../options.js';

/** Marks a request whose call sets `authorization` itself, or leaves it out. A handler's copy keeps it. */
export const OWN_AUTHORIZATION: unique symbol = Symbol.for('twotrack.ownAuthorization');

/** Later headers over earlier ones, by lower-case name. `undefined` stays, to remove an implied one. */
export function mergeHeaders(
  ...layers: (RequestHeaders | undefined)[]
): Record<string, string | undefined> {
  const merged: Record<string, string | undefined> = {};
  for (const layer of layers) {
    if (!layer) continue;
    for (const [name, value] of entriesOf(layer)) merged[name.toLowerCase()] = value?.toString();
  }
  return merged;
}

/** The entries of a record, or of `Headers` or `URLSearchParams`. */
export function entriesOf<T>(
  source: Iterable<[string, T]> | Readonly<Record<string, T>>,
): Iterable<[string, T]> {
  return Symbol.iterator in source ? source : Object.entries(source);
}
