import type { RequestHeaders } from '../options.js';

/** Later headers over earlier ones, by lower-case name; `undefined` removes one. */
export function mergeHeaders(...layers: (RequestHeaders | undefined)[]): Record<string, string> {
  const merged = new Map<string, string>();
  for (const layer of layers) {
    if (!layer) continue;
    for (const [name, value] of entriesOf(layer)) {
      if (value == null) merged.delete(name.toLowerCase());
      else merged.set(name.toLowerCase(), String(value));
    }
  }
  return Object.fromEntries(merged);
}

/** The entries of a record, or of `Headers` or `URLSearchParams`. */
export function entriesOf<T>(
  source: Iterable<[string, T]> | Readonly<Record<string, T>>,
): Iterable<[string, T]> {
  return Symbol.iterator in source ? source : Object.entries(source);
}
