import { describe } from '../../faults/internal.js';
import { isHttpToken } from '../../support/http-token.js';
import type { ResponseParts } from '../options.js';

/** Headers that are safe to write, by lower-case name. */
export type HeaderRecord = Record<string, string | string[]>;

const VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;

/** These headers frame the body, so only the server that writes the body may set them. */
const FRAMING = ['content-length', 'transfer-encoding'];

/** Adds a user's headers, and throws now for an invalid one, before the server has sent anything. */
export function addHeaders(record: HeaderRecord, headers: ResponseParts['headers']): void {
  if (!headers) return;
  for (const [given, value] of isHeaders(headers) ? entriesOf(headers) : Object.entries(headers)) {
    const name = given.toLowerCase();
    if (value === undefined || FRAMING.includes(name)) continue;
    if (!isHttpToken(name) || name === '__proto__') {
      throw new TypeError(`${describe(given)} is not a header name`);
    }
    record[name] =
      typeof value === 'object' ? value.map((one) => checked(name, one)) : checked(name, value);
  }
}

/** Tests the shape, since some servers bring a `Headers` class of their own. */
export function isHeaders(headers: object): headers is Headers {
  return 'get' in headers && typeof headers.get === 'function';
}

function entriesOf(headers: Headers): [string, string | string[]][] {
  return Array.from(headers, ([name, value]) => [
    name,
    name === 'set-cookie' ? headers.getSetCookie() : value,
  ]);
}

function checked(name: string, value: string | number): string {
  const text = String(value);
  if (VALUE.test(text)) return text;
  // The value stays out of the message, as it may be a secret.
  throw new TypeError(`The ${name} header holds a line break or another invalid character`);
}

/** The characters that RFC 3986 does not allow in a URI, including a `%` that starts no escape. */
const NOT_URI = /[^\w!#$%&'()*+,./:;=?@[\]~-]+|%(?![\da-f]{2})/gi;

/** Percent-encodes what a URL cannot hold, and leaves what is encoded already. */
export function encodeLocation(location: unknown): string {
  if (typeof location !== 'string' && !(location instanceof URL)) {
    throw new TypeError(`Expected the location to be text or a URL, got ${describe(location)}`);
  }
  // This encodes bytes, because `encodeURI` throws for a lone surrogate.
  return String(location).replace(NOT_URI, (text) =>
    Array.from(new TextEncoder().encode(text), percentEncoded).join(''),
  );
}

function percentEncoded(byte: number): string {
  return `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}
