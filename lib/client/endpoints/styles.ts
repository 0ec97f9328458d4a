import { isHttpToken } from '../../support/http-token.js';
import { isJsonType } from '../../support/media-types.js';
import type { JsonCodec } from '../options.js';
import type { Encoding } from './types.js';

// This file implements OpenAPI's parameter styles, which follow RFC 6570. Delimiters are not
// encoded, but the same characters inside a value are.

type Escape = (text: string) => string;

export type JsonWriter = Pick<JsonCodec, 'stringify'>;

/** Whether a value is an array or an object, which a style splits into several pieces. */
export function isCompound(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}

/** Converts one value to text. The styles do not define nesting, so a nested value becomes JSON. */
export function textOf(value: unknown, json: JsonWriter): string {
  if (value instanceof Date) return value.toISOString();
  return (isCompound(value) ? json.stringify(value) : undefined) ?? String(value);
}

/** Returns the entries of an object or an array, except those that are `null` or `undefined`. */
export function presentEntries(value: object | undefined): [string, unknown][] {
  return Object.entries(value ?? {}).filter(([, item]) => item != null);
}

/** Encodes a path parameter. With an `escape` that changes nothing, it encodes a header's value. */
export function encodeInline(
  name: string,
  input: unknown,
  encoding: Encoding,
  json: JsonWriter,
  escape: Escape = encodeURIComponent,
): string {
  const { style = 'simple', explode = false, delimiter } = encoding;
  const value = asContent(input, encoding, json);
  const key = `;${escape(name)}`;
  const pieces = piecesOf(value, explode, itemWriter(encoding, json, escape));

  if (style === 'label') return `.${pieces.join(explode ? '.' : ',')}`;
  if (style !== 'matrix') return pieces.join(delimiter ? escape(delimiter) : ',');
  if (!explode || !isCompound(value)) return pieces.join('') ? `${key}=${pieces.join(',')}` : key;
  return pieces.map((piece) => (Array.isArray(value) ? `${key}=${piece}` : `;${piece}`)).join('');
}

/** Returns the `name=value` pairs of a query parameter or a form's field. */
export function pairsOf(
  name: string,
  input: unknown,
  encoding: Encoding,
  json: JsonWriter,
): string[] {
  const escape = encoding.allowReserved ? escapeUnreserved : encodeURIComponent;
  const fields = fieldsOf(name, input, encoding, json, encodeURIComponent, escape);
  return fields.map((field) => field.join('='));
}

/** Returns the `name=value` pairs of a cookie. Throws for text that would start another cookie. */
export function cookiesOf(
  name: string,
  input: unknown,
  encoding: Encoding,
  json: JsonWriter,
): string[] {
  if (!encoding.unencoded)
    return pairsOf(name, input, encoding, json).map((pair) => pair.replaceAll(';', '%3B'));
  return fieldsOf(name, input, encoding, json, String, String).map(([key, text]) => {
    if (!isHttpToken(key) || text.includes(';'))
      throw new TypeError(
        `The cookie ${name} is sent unencoded, and has a semicolon or a bad name`,
      );
    return `${key}=${text}`;
  });
}

/** Returns the names and values that a style produces for one value. */
export function fieldsOf(
  name: string,
  input: unknown,
  encoding: Encoding,
  json: JsonWriter,
  escapeName: Escape,
  escape: Escape,
): [string, string][] {
  const { style = 'form', explode = style === 'form', delimiter = DELIMITERS[style] } = encoding;
  const value = asContent(input, encoding, json);
  const write = itemWriter(encoding, json, escape);
  const field = (key: string, item: unknown): [string, string] => [escapeName(key), write(item)];
  // OpenAPI defines only one level. Deeper levels repeat the pattern, and arrays use their indexes.
  const deep = (key: string, item: unknown): [string, string][] =>
    isCompound(item)
      ? presentEntries(item).flatMap(([inner, element]) => deep(`${key}[${inner}]`, element))
      : [field(key, item)];
  const repeated = (key: string, item: unknown): [string, string][] =>
    Array.isArray(item)
      ? presentEntries(item).map(([, element]) => field(key, element))
      : [field(key, item)];

  if (style === 'deepObject') return deep(name, value);
  if (!explode) {
    const pieces = piecesOf(value, false, write);
    const text = pieces.join(delimiter ? escapeName(delimiter) : ',');
    return pieces.length > 0 ? [[escapeName(name), text]] : [];
  }
  // A list inside an object repeats its key too, which is how servers bind it.
  return isCompound(value) && !Array.isArray(value)
    ? presentEntries(value).flatMap(([key, item]) => repeated(key, item))
    : repeated(name, value);
}

const DELIMITERS: Partial<Record<string, string>> = { spaceDelimited: ' ', pipeDelimited: '|' };

/**
 * Splits a value into pieces: a scalar, an array's items, or an object's keys and values. An
 * exploded object produces `key=value` pieces.
 */
function piecesOf(value: unknown, explode: boolean, write: (item: unknown) => string): string[] {
  if (!isCompound(value)) return [write(value)];
  return presentEntries(value).flatMap(([key, item]) => {
    const text = write(item);
    if (Array.isArray(value)) return text;
    return explode ? `${write(key)}=${text}` : [write(key), text];
  });
}

/** Returns a function that encodes one piece. Swagger 2.0 gives each inner list a delimiter. */
function itemWriter(
  { innerDelimiters = [] }: Encoding,
  json: JsonWriter,
  escape: Escape,
): (item: unknown) => string {
  const write = (item: unknown, level = 0): string => {
    const delimiter = innerDelimiters[level];
    if (delimiter === undefined || !Array.isArray(item)) return escape(textOf(item, json));
    const pieces = presentEntries(item).map(([, element]) => write(element, level + 1));
    return pieces.join(delimiter === ',' ? delimiter : escape(delimiter));
  };
  return write;
}

function asContent(
  value: unknown,
  { contentType = '', explode }: Encoding,
  json: JsonWriter,
): unknown {
  if (!isJsonType(contentType)) return value;
  return explode && Array.isArray(value)
    ? presentEntries(value).map(([, item]) => json.stringify(item))
    : json.stringify(value);
}

/** Like `encodeURIComponent`, but an escape such as `%2B` passes through, as do `reserved` codes. */
function escapeExcept(reserved: RegExp, text: string): string {
  return encodeURIComponent(text)
    .replace(reserved, decodeURIComponent)
    .replace(/%25(?=[\da-f]{2})/gi, '%');
}

/** Encodes a value but keeps reserved characters, except those that would end or change it. */
function escapeUnreserved(text: string): string {
  return escapeExcept(/%(24|2C|2F|3A|3B|3D|3F|40)/g, text);
}

/** Like `escapeUnreserved`, but for a path. Throws for a value that could escape from the path. */
export function escapeInPath(text: string): string {
  // A URL reads `%2E` as a dot, and some servers read `%2F` as a slash.
  if (/(^|\/|%2f)(\.|%2e){1,2}(\/|%2f|$)|^\//i.test(text))
    throw new TypeError('A path parameter starts with a slash, or has the segment . or ..');
  return escapeExcept(/%(24|26|2B|2C|2F|3A|3B|3D|40)/g, text);
}
