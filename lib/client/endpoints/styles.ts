import { isJsonType } from '../../support/media-types.js';
import type { JsonCodec } from '../options.js';
import type { Encoding } from './types.js';

// This file implements OpenAPI's parameter styles, which follow RFC 6570. Delimiters are not
// encoded, but the same characters inside a value are.

type Escape = (text: string) => string;

/** Whether a value is an array or an object, which a style splits into several pieces. */
export function isCompound(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}

/** Converts one value to text. The styles do not define nesting, so a nested value becomes JSON. */
export function textOf(value: unknown, json: JsonCodec): string {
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
  json: JsonCodec,
  escape: Escape = encodeURIComponent,
): string {
  const { style = 'simple', explode = false, delimiter } = encoding;
  const value = asContent(input, encoding, json);
  const key = `;${escape(name)}`;
  const pieces = piecesOf(value, explode, json, escape);

  if (style === 'label') return `.${pieces.join(explode ? '.' : ',')}`;
  if (style !== 'matrix') return pieces.join(delimiter ? escape(delimiter) : ',');
  if (!explode || !isCompound(value)) return pieces.join('') ? `${key}=${pieces.join(',')}` : key;
  return pieces.map((piece) => (Array.isArray(value) ? `${key}=${piece}` : `;${piece}`)).join('');
}

/** Returns the `name=value` pairs of a query parameter, a cookie or a form's field. */
export function pairsOf(
  name: string,
  input: unknown,
  encoding: Encoding,
  json: JsonCodec,
): string[] {
  const escape = encoding.allowReserved ? escapeUnreserved : encodeURIComponent;
  const fields = fieldsOf(name, input, encoding, json, encodeURIComponent, escape);
  return fields.map((field) => field.join('='));
}

/** Returns the names and values that a style produces for one value. */
export function fieldsOf(
  name: string,
  input: unknown,
  encoding: Encoding,
  json: JsonCodec,
  escapeName: Escape,
  escape: Escape,
): [string, string][] {
  const { style = 'form', explode = style === 'form', delimiter = DELIMITERS[style] } = encoding;
  const value = asContent(input, encoding, json);
  const field = (key: string, item: unknown): [string, string] => [
    escapeName(key),
    escape(textOf(item, json)),
  ];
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
    const pieces = piecesOf(value, false, json, escape);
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
function piecesOf(value: unknown, explode: boolean, json: JsonCodec, escape: Escape): string[] {
  if (!isCompound(value)) return [escape(textOf(value, json))];
  return presentEntries(value).flatMap(([key, item]) => {
    const text = escape(textOf(item, json));
    if (Array.isArray(value)) return text;
    return explode ? `${escape(key)}=${text}` : [escape(key), text];
  });
}

function asContent(value: unknown, { contentType = '' }: Encoding, json: JsonCodec): unknown {
  return isJsonType(contentType) ? json.stringify(value) : value;
}

/** Encodes a value but keeps reserved characters, except those that would end or change it. */
function escapeUnreserved(text: string): string {
  return encodeURIComponent(text).replace(/%(24|2C|2F|3A|3B|3D|3F|40)/g, decodeURIComponent);
}

/** Like `escapeUnreserved`, but for a path. Throws for a value that could escape from the path. */
export function escapeInPath(text: string): string {
  if (/(^|\/)\.{1,2}(\/|$)|^\//.test(text))
    throw new TypeError('A path parameter starts with a slash, or has the segment . or ..');
  return encodeURIComponent(text).replace(/%(24|26|2B|2C|2F|3A|3B|3D|40)/g, decodeURIComponent);
}
