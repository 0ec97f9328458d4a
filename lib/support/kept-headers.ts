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
  defineHidden(headers, { toJSON });
  return headers;
}

function toJSON(this: Headers): Record<string, string> {
  return Object.fromEntries(this);
}
