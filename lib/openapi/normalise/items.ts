import { isRecord } from '../../support/is-record.js';
import { isJsonType, itemsOfType } from '../../support/media-types.js';
import type { Schema } from '../model.js';
import type { Place } from './place.js';
import type { SchemaReader } from './schemas/reader.js';
import { declarationsOf, jsonTypesOf, partsOf } from './shapes.js';

const EVENT_FIELDS = ['event', 'data', 'id', 'retry'];

/** The schema of a stream's lines, or of its events' data where that is JSON. */
export function itemOf(mediaType: string, media: Place, schemas: SchemaReader): Schema | undefined {
  const kind = itemsOfType(mediaType);
  if (!kind) return undefined;
  const declared = media.child('itemSchema');
  const item = declared.exists ? declared : elementOf(media.child('schema'));
  // Without an `itemSchema`, a string is the body as a whole.
  if (!declared.exists && !isStructured(item)) return kind === 'lines' ? true : undefined;
  if (kind === 'lines' || !isEvent(item, declared.exists)) return schemas.read(item);

  const fields = declarationsOf(item, 'data');
  const payloads = fields.flatMap((data) => payloadOf(data) ?? []);
  // A text among the payloads would not parse. `[DONE]` ends a stream before it is tried.
  const hasText = fields.some((data) => !payloadOf(data) && isListed(data));
  if (payloads.length === 0 || hasText) return undefined;
  const anyOf = payloads.map((payload) => schemas.read(payload));
  return anyOf.length > 1 ? { anyOf } : anyOf[0];
}

/** A stream's `schema` describes one item, or all of them as an array. */
function elementOf(schema: Place): Place {
  const items = partsOf(schema)
    .map((part) => part.child('items'))
    .find(({ exists }) => exists);
  return items && jsonTypesOf(schema)?.join() === 'array' ? items : schema;
}

/** Whether a schema describes a whole event, and not its data. */
function isEvent(schema: Place, isItemSchema: boolean): boolean {
  const names = partsOf(schema).flatMap((part) => {
    const { value } = part.child('properties');
    return isRecord(value) ? Object.keys(value) : [];
  });
  if (!names.every((name) => EVENT_FIELDS.includes(name))) return false;
  return isItemSchema || (names.includes('event') && names.includes('data'));
}

function payloadOf(data: Place): Place | undefined {
  const encoded = partsOf(data).find(
    (part) => part.child('contentSchema').exists || isJsonType(part.text('contentMediaType') ?? ''),
  );
  return encoded?.child('contentSchema') ?? (isStructured(data) ? data : undefined);
}

function isStructured(schema: Place): boolean {
  return jsonTypesOf(schema)?.some((type) => type !== 'string' && type !== 'null') ?? false;
}

function isListed(data: Place): boolean {
  return partsOf(data).some((part) =>
    [part.child('const').value ?? part.child('enum').value ?? []]
      .flat()
      .some((text) => text !== '[DONE]'),
  );
}
