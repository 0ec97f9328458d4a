import { defineHidden } from './define-hidden.js';

/** Copies a response's headers for an error to keep. The copy has a `toJSON`, and no cookies. */
export function keptHeaders(entries: Iterable<readonly [string, unknown]>): Headers {
  const headers = new Headers();
  for (const [name, value] of entries) {
    try {
      if (typeof value === 'string') headers.append(name, value);
    } catch {
      // Stored data may hold an invalid name or value, which is skipped.
    }
  }
  headers.delete('set-cookie');
  // It does not read `this`, since test runners call it on copies that are no real Headers.
  defineHidden(headers, { toJSON: () => Object.fromEntries(headers) });
  return headers;
}
