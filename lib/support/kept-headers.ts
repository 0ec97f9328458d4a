import { defineHidden } from './define-hidden.js';

/** A copy of a response's headers for an error to keep: without cookies, and with a JSON form. */
export function keptHeaders(entries: Iterable<readonly [string, unknown]>): Headers {
  const headers = new Headers();
  for (const [name, value] of entries) {
    try {
      if (typeof value === 'string') headers.append(name, value);
    } catch {
      // Stored data may hold what no header can.
    }
  }
  headers.delete('set-cookie');
  defineHidden(headers, { toJSON });
  return headers;
}

function toJSON(this: Headers): Record<string, string> {
  return Object.fromEntries(this);
}
