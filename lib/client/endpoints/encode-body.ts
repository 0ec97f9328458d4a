import { isJsonType } from '../../support/media-types.js';
import type { RequestBody } from '../exchange.js';
import type { JsonCodec } from '../options.js';
import { isBody } from '../request/payload.js';
import { filePart, multipart, textPart, type Part } from '../request/multipart.js';
import { fieldsOf, isCompound, pairsOf, presentEntries, textOf } from './styles.js';
import type { Encoding, Endpoint } from './types.js';

export interface EncodedBody {
  readonly body: RequestBody | undefined;
  /** The content type, or `undefined` if the body supplies its own. */
  readonly contentType: string | undefined;
}

export function encodeBody(value: unknown, endpoint: Endpoint, json: JsonCodec): EncodedBody {
  if (value === undefined) return { body: undefined, contentType: undefined };
  const hasFile = holdsFile(value);
  const { contentType = 'application/json', encodings } =
    (hasFile || value instanceof FormData ? endpoint.upload : undefined) ?? endpoint;
  const isForm = /^application\/x-www-form-urlencoded/i.test(contentType);
  // A nested file would be serialised as `{}`.
  if (hasFile && !(value instanceof Blob) && (isForm || isJsonType(contentType)))
    throw new TypeError(`A file cannot be sent inside ${contentType}`);

  // A FormData is sent unchanged, and supplies its own boundary.
  if (value instanceof FormData) return { body: value, contentType: undefined };
  if (isJsonType(contentType) && !(value instanceof Blob))
    return { body: json.stringify(value), contentType };

  const fields = isCompound(value) && !isBody(value) ? presentEntries(value) : undefined;
  const encodingFor = (name: string): Encoding => encodingOf(encodings?.body, name);
  if (fields && isForm) {
    const pairs = formOf(fields, encodings?.body, json, endpoint.objectsAsJson);
    return { body: pairs.join('&'), contentType };
  }
  if (fields && /^multipart\//i.test(contentType)) {
    const parts = fields.flatMap(([name, field]) => partsOf(name, field, encodingFor(name), json));
    return multipart(contentType, parts);
  }
  // Cast: the client rejects a body that cannot be sent.
  return {
    body: value as RequestBody,
    contentType: contentType.includes('*') ? undefined : contentType,
  };
}

/** Returns the `name=value` pairs of a form. */
export function formOf(
  fields: readonly [string, unknown][],
  encodings: Readonly<Record<string, Encoding>> | undefined,
  json: JsonCodec,
  objectsAsJson = false,
): string[] {
  return fields.flatMap(([name, field]) => {
    const encoding = encodingOf(encodings, name);
    const isJson = objectsAsJson && !encoding.style && isCompound(field) && !Array.isArray(field);
    return pairsOf(name, isJson ? textOf(field, json) : field, isJson ? {} : encoding, json);
  });
}

function holdsFile(value: unknown, seen = new Set<unknown>()): boolean {
  if (value instanceof Blob) return true;
  if (!isCompound(value) || isBody(value) || seen.has(value)) return false;
  seen.add(value);
  return Object.values(value).some((field) => holdsFile(field, seen));
}

/** Looks up a field's encoding among own keys only, because a field may be named `constructor`. */
export function encodingOf(
  encodings: Readonly<Record<string, Encoding>> = {},
  name: string,
): Encoding {
  return (Object.hasOwn(encodings, name) ? encodings[name] : undefined) ?? {};
}

/** Encodes a field as parts. An array becomes one part per item, unless it is JSON as a whole. */
function partsOf(name: string, field: unknown, encoding: Encoding, json: JsonCodec): Part[] {
  const { contentType, style, explode } = encoding;
  if (style && !holdsFile(field))
    return fieldsOf(name, field, encoding, json, String, String).map(([key, text]) =>
      textPart(key, text),
    );
  const isJson = isJsonType(contentType ?? '');
  // If the document declares a list or a pattern of types, the file's own type is used.
  const declared = contentType && !/[*,]/.test(contentType) ? contentType : undefined;
  const items: unknown[] =
    Array.isArray(field) && (!isJson || explode || field.some((item) => item instanceof Blob))
      ? field
      : [field];

  return items
    .filter((item) => item != null)
    .map((item) => {
      if (item instanceof Blob) return filePart(name, item, declared);
      const type = declared ?? (isCompound(item) ? 'application/json' : undefined);
      const text = (isJson ? json.stringify(item) : undefined) ?? textOf(item, json);
      return textPart(name, text, type);
    });
}
