import { isJsonType } from '../../support/media-types.js';
import type { RequestBody } from '../exchange.js';
import type { JsonCodec } from '../options.js';
import { isBody } from '../request/body.js';
import { filePart, multipart, textPart, type Part } from '../request/multipart.js';
import { isCompound, pairsOf, presentEntries, textOf } from './styles.js';
import type { Encoding, Endpoint } from './types.js';

export interface EncodedBody {
  readonly body: RequestBody | undefined;
  /** `undefined` where the body knows its own type best. */
  readonly contentType: string | undefined;
}

export function encodeBody(
  value: unknown,
  { contentType = 'application/json', encodings }: Endpoint,
  json: JsonCodec,
): EncodedBody {
  if (value === undefined) return { body: undefined, contentType: undefined };
  if (isJsonType(contentType) && !(value instanceof Blob))
    return { body: json.stringify(value), contentType };

  // A ready-made form has no fields to read, and brings its own boundary.
  if (value instanceof FormData) return { body: value, contentType: undefined };

  const fields = isCompound(value) && !isBody(value) ? presentEntries(value) : undefined;
  const encodingFor = (name: string): Encoding => encodingOf(encodings?.body, name);
  if (fields && /^application\/x-www-form-urlencoded/i.test(contentType)) {
    const pairs = fields.flatMap(([name, field]) => pairsOf(name, field, encodingFor(name), json));
    return { body: pairs.join('&'), contentType };
  }
  if (fields && /^multipart\//i.test(contentType)) {
    return multipart(
      contentType,
      fields.flatMap(([name, field]) => partsOf(name, field, encodingFor(name), json)),
    );
  }
  // Cast: the client refuses what cannot be sent.
  return {
    body: value as RequestBody,
    contentType: contentType.includes('*') ? undefined : contentType,
  };
}

/** Own keys only, since a parameter may be called `constructor`. */
export function encodingOf(
  encodings: Readonly<Record<string, Encoding>> = {},
  name: string,
): Encoding {
  return (Object.hasOwn(encodings, name) ? encodings[name] : undefined) ?? {};
}

/** An array is a part per item, unless the field as a whole is declared to be JSON. */
function partsOf(name: string, field: unknown, { contentType }: Encoding, json: JsonCodec): Part[] {
  const isJson = isJsonType(contentType ?? '');
  // A list or a pattern of types leaves the choice to the file.
  const declared = contentType && !/[*,]/.test(contentType) ? contentType : undefined;
  const items: unknown[] =
    Array.isArray(field) && !(isJson && !field.some((item) => item instanceof Blob))
      ? field
      : [field];

  return items
    .filter((item) => item != null)
    .map((item) => {
      if (item instanceof Blob) return filePart(name, item, declared);
      const type = declared ?? (isCompound(item) ? 'application/json' : undefined);
      return textPart(
        name,
        (isJson ? json.stringify(item) : undefined) ?? textOf(item, json),
        type,
      );
    });
}
