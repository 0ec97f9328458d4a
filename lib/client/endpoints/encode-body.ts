import { isJsonType } from '../../support/media-types.js';
import type { RequestBody } from '../exchange.js';
import type { JsonCodec } from '../options.js';
import { isBody } from '../request/body.js';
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
function partsOf(
  name: string,
  field: unknown,
  { contentType }: Encoding,
  json: JsonCodec,
): BlobPart[][] {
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
      const disposition = `Content-Disposition: form-data; name="${quoted(name)}"`;
      if (item instanceof Blob) {
        const filename = 'name' in item ? String(item.name) : 'blob';
        const type = item.type || (declared ?? 'application/octet-stream');
        return [
          `${disposition}; filename="${quoted(filename)}"\r\nContent-Type: ${type}\r\n\r\n`,
          item,
        ];
      }
      const type = declared ?? (isCompound(item) ? 'application/json' : undefined);
      const text = (isJson ? json.stringify(item) : undefined) ?? textOf(item, json);
      return [
        `${disposition}${type ? `\r\nContent-Type: ${quoted(type, /[\r\n]/g)}` : ''}\r\n\r\n`,
        text,
      ];
    });
}

/** Written by hand, because FormData can give a part a type only by making it a file. */
function multipart(mediaType: string, parts: BlobPart[][]): EncodedBody {
  const boundary = `twotrack-${crypto.getRandomValues(new Uint32Array(4)).join('')}`;
  const pieces = parts.flatMap((part) => [`--${boundary}\r\n`, ...part, '\r\n']);
  return {
    body: new Blob([...pieces, `--${boundary}--\r\n`]),
    contentType: `${mediaType.replace(/;.*/s, '')}; boundary=${boundary}`,
  };
}

/** Escapes what would end a quoted name or a line, as browsers do. */
function quoted(text: string, unsafe = /["\r\n]/g): string {
  return text.replace(unsafe, encodeURIComponent);
}
