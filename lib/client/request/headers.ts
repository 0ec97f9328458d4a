import type { RequestHeaders } from '../options.js';

/**
 * Marks a request whose call sets or removes `authorization` itself. The mark survives when a
 * handler spreads the request into a copy.
 */
export const OWN_AUTHORIZATION: unique symbol = Symbol.for('twotrack.ownAuthorization');

/**
 * Merges headers by lower-case name, and later layers win. An `undefined` value is kept, so that it
 * can remove a default header.
 */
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
