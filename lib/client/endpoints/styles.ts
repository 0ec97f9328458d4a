import { isJsonType } from '../../support/media-types.js';
import type { JsonCodec } from '../options.js';
import type { Encoding } from './types.js';

// OpenAPI's parameter styles, which follow RFC 6570. Delimiters are written as they are, and the
// same characters inside a value are encoded.

type Escape = (text: string) => string;

/** Whether a value is laid out by a style, and is not one piece of text. */
export function isCompound(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !(value instanceof Date);
}

/** One value as text. Styles do not say how to nest, so what is nested is JSON. */
export function textOf(value: unknown, json: JsonCodec): string {
  if (value instanceof Date) return value.toISOString();
  return (isCompound(value) ? json.stringify(value) : undefined) ?? String(value);
}

/** The entries of an object or an array that have a value. */
export function presentEntries(value: object | undefined): [string, unknown][] {
  return Object.entries(value ?? {}).filter(([, item]) => item != null);
}

/** A path parameter or, with an `escape` that does nothing, a header's value. */
export function inPlace(
  name: string,
  given: unknown,
  encoding: Encoding,
  json: JsonCodec,
  escape: Escape = encodeURIComponent,
): string {
  const { style = 'simple', explode = false, delimiter } = encoding;
  const value = asContent(given, encoding, json);
  const key = `;${escape(name)}`;
  const pieces = piecesOf(value, explode, json, escape);

  if (style === 'label') return `.${pieces.join(explode ? '.' : ',')}`;
  if (style !== 'matrix') return pieces.join(delimiter ? escape(delimiter) : ',');
  if (!explode || !isCompound(value)) return pieces.join('') ? `${key}=${pieces.join(',')}` : key;
  return pieces.map((piece) => (Array.isArray(value) ? `${key}=${piece}` : `;${piece}`)).join('');
}

/** The `name=value` pairs of a query parameter, a cookie or a form's field. */
export function pairsOf(
  name: string,
  given: unknown,
  encoding: Encoding,
  json: JsonCodec,
): string[] {
  const escape = encoding.allowReserved ? escapeUnreserved : encodeURIComponent;
  return fieldsOf(name, given, encoding, json, encodeURIComponent, escape).map((pair) =>
    pair.join('='),
  );
}

/** The names and values that a style makes of one value. */
export function fieldsOf(
  name: string,
  given: unknown,
  encoding: Encoding,
  json: JsonCodec,
  escapeName: Escape,
  escape: Escape,
): [string, string][] {
  const { style = 'form', explode = style === 'form', delimiter = DELIMITERS[style] } = encoding;
  const value = asContent(given, encoding, json);
  const field = (key: string, item: unknown): [string, string] => [
    escapeName(key),
    escape(textOf(item, json)),
  ];
  // OpenAPI defines one level. Deeper ones go on in the same way, and arrays by index.
  const deep = (key: string, item: unknown): [string, string][] =>
    isCompound(item)
      ? presentEntries(item).flatMap(([inner, one]) => deep(`${key}[${inner}]`, one))
      : [field(key, item)];
  const repeated = (key: string, item: unknown): [string, string][] =>
    Array.isArray(item)
      ? presentEntries(item).map(([, one]) => field(key, one))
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

/** A scalar, an array's items, or an object's keys and values: `key=value` when exploded. */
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

/** Leaves the reserved characters alone, but for those that would end or change the value. */
function escapeUnreserved(text: string): string {
  return encodeURIComponent(text).replace(/%(24|2C|2F|3A|3B|3D|3F|40)/g, decodeURIComponent);
}

/** The same in a path, where a slash must not lead out of it. */
export function escapeInPath(text: string): string {
  if (/(^|\/)\.{1,2}(\/|$)|^\//.test(text))
    throw new TypeError('A path parameter starts with a slash, or has the segment . or ..');
  return encodeURIComponent(text).replace(/%(24|26|2B|2C|2F|3A|3B|3D|40)/g, decodeURIComponent);
}
