import { isRecord } from '../../support/is-record.js';
import { isJsonType, itemsOfType } from '../../support/media-types.js';
import type { Content } from '../model.js';
import type { Place } from './place.js';
import { jsonTypesOf, partsOf } from './shapes.js';

// Warnings for what a document says about a body or a value, and the client does not carry out.

type Offer = Pick<Content, 'mediaType' | 'kind'> & { readonly media: Place };

const POSITIONAL = ['prefixEncoding', 'itemEncoding'];

export function warnOfRequest({ mediaType, kind, media }: Offer): void {
  const schema = media.child('schema');
  if (kind !== 'binary' && /;\s*charset=(?!"?(utf-?8|us-ascii))/i.test(mediaType))
    media.warn('its charset is only a label, and the text is sent as UTF-8');
  if ((kind === 'text' || kind === 'binary') && describesStructure(media))
    media.warn(`its schema is ignored, and the caller passes the body as ${formOf(kind)}`);
  if (kind !== 'multipart') return;

  const isPositional = [...POSITIONAL, 'itemSchema'].some((key) => media.child(key).exists);
  if (isPositional || jsonTypesOf(schema)?.join() === 'array')
    media.warn(
      'parts by position are not supported, so each is sent as a form field named by its index, ' +
        'with its default media type',
    );
  for (const part of partsOf(schema)) {
    const properties = part.child('properties');
    for (const [, field] of isRecord(properties.value) ? properties.entries() : [])
      if (partsOf(field).some(isTransferEncoded))
        field.warn('the part is sent as given, without a Content-Transfer-Encoding header');
  }
}

/** For a success that offers no JSON. */
export function warnOfSuccess({ mediaType, kind, media }: Offer): void {
  if (kind !== 'json' && !itemsOfType(mediaType) && describesStructure(media))
    media.warn(`its schema is ignored, and a call returns the body as ${formOf(kind)}`);
}

/** For the Encoding Object of a field, which is sent as `contentType` and has those `schemas`. */
export function warnOfField(
  field: Place,
  kind: 'form' | 'multipart',
  contentType: string | undefined,
  schemas: readonly Place[],
): void {
  for (const key of ['encoding', ...POSITIONAL])
    if (field.child(key).exists)
      field.child(key).warn('ignored, as nested encodings are not supported; an object is JSON');
  if (kind === 'multipart')
    for (const [name, header] of field.get('headers').entries())
      if (!/^content-type$/i.test(name)) header.warn('the part is sent without this header');

  // Of a list or a range of media types, a part that holds an object is labelled as JSON.
  if (contentType === undefined || /json|\*/i.test(contentType)) return;
  const values = schemas.flatMap((schema) =>
    jsonTypesOf(schema)?.join() === 'array'
      ? partsOf(schema).map((part) => part.child('items'))
      : schema,
  );
  warnOfUnwrittenValue(field.child('contentType'), contentType, values, 'as JSON');
}

/** JSON is the only media type in which the client can write an object or a list. */
export function warnOfUnwrittenValue(
  place: Place,
  mediaType: string,
  schemas: readonly Place[],
  instead: string,
): void {
  if (!isJsonType(mediaType) && schemas.some(isCompound))
    place.warn(`the client cannot write ${mediaType}, so the value is written ${instead}`);
}

function describesStructure(media: Place): boolean {
  const isItemised = [...POSITIONAL, 'itemSchema'].some((key) => media.child(key).exists);
  return isItemised || isCompound(media.child('schema'));
}

function isCompound(schema: Place): boolean {
  return jsonTypesOf(schema)?.some((type) => type === 'object' || type === 'array') ?? false;
}

function isTransferEncoded(schema: Place): boolean {
  return (schema.text('contentEncoding') ?? 'binary') !== 'binary';
}

function formOf(kind: Offer['kind']): string {
  return kind === 'text' ? 'a string' : 'a Blob';
}
