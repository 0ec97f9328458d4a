import { isRecord } from '../../support/is-record.js';
import { isJsonType, itemsOfType } from '../../support/media-types.js';
import type { ResponseContent } from '../model.js';
import type { Place } from './place.js';
import type { SchemaReader } from './schemas/reader.js';
import { alternativesOf, jsonTypesOf, partsOf } from './shapes.js';
import { asText, unique } from './values.js';

const EVENT_FIELDS = ['event', 'data', 'id', 'retry'];

/** The data that ends a stream of JSON events before it is parsed. */
const DONE = '[DONE]';

type Items = Pick<ResponseContent, 'item' | 'mixedEvents'>;

/** One alternative of a schema that describes whole events. */
interface EventKind {
  /** The names that it allows. There are none if it allows any. */
  readonly names: readonly string[];
  /** The schemas of its data, if that is JSON. */
  readonly payloads: readonly Place[];
  readonly data: 'json' | 'text' | 'done';
}

/** The schema of a stream's lines, or of its events' data where that is JSON. */
export function itemsOf(mediaType: string, media: Place, schemas: SchemaReader): Items {
  const kind = itemsOfType(mediaType);
  if (!kind) return {};
  const declared = media.child('itemSchema');
  const item = declared.exists ? declared : elementOf(media.child('schema'));
  // Without an `itemSchema`, a string is the body as a whole.
  if (!declared.exists && !isStructured(item)) return kind === 'lines' ? { item: true } : {};
  if (kind === 'lines' || !isEvent(item, declared.exists)) return { item: schemas.read(item) };
  return eventsOf(item, schemas);
}

/** An event's data is parsed only if every alternative that allows its name says that it is JSON. */
function eventsOf(schema: Place, schemas: SchemaReader): Items {
  const kinds = alternativesOf(schema).flatMap(eventKindsOf);
  const payloads = new Map(kinds.flatMap((kind) => kind.payloads).map((one) => [one.pointer, one]));
  if (payloads.size === 0) return {};

  const unnamed = kinds.filter(({ names }) => names.length === 0);
  const isJson = (fitting: readonly EventKind[]): boolean => {
    const hasText = fitting.some(({ data }) => data === 'text');
    if (hasText && fitting.some(({ data }) => data === 'json'))
      schema.warn('its JSON and text events do not differ by name, so their data stays text');
    return fitting.length > 0 && !hasText;
  };
  const areJson = kinds.every(({ data }) => data !== 'text') || isJson(unnamed);
  const except = unique(kinds.flatMap(({ names }) => names)).filter(
    (name) => isJson(kinds.filter(({ names }) => names.includes(name))) !== areJson,
  );
  if (!areJson && except.length === 0) return {};

  const anyOf = [...payloads.values()].map((payload) => schemas.read(payload));
  if (except.length > 0)
    return { item: { anyOf: [...anyOf, { type: 'string' }] }, mixedEvents: { areJson, except } };
  return { item: anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? true) };
}

function eventKindsOf(parts: readonly Place[]): EventKind[] {
  const declared = (name: string): Place[] =>
    parts.map((part) => part.child('properties').child(name)).filter(({ exists }) => exists);
  const names = listedBy(declared('event').map(partsOf));
  const data = declared('data');
  const structured = data.filter((one) => isStructured(one) && !partsOf(one).some(isEncoded));
  if (structured.length > 0) return [{ names, payloads: structured, data: 'json' }];

  // The data may be a union of its own, beside declarations that hold for all its branches.
  const all = data.map(alternativesOf);
  const shared = all.filter((alternatives) => alternatives.length === 1).flat();
  const branches = all.filter((alternatives) => alternatives.length > 1).flat();
  return (branches.length > 0 ? branches : [[]]).map((branch) => {
    const declarations = [...shared, branch];
    const encoded = declarations.flatMap((some) => some.findLast(isEncoded) ?? []);
    const payloads = encoded.map((one) => one.child('contentSchema'));
    if (payloads.length > 0) return { names, payloads, data: 'json' };
    return { names, payloads, data: listedBy(declarations).join() === DONE ? 'done' : 'text' };
  });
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

/** Whether a schema says that its string holds JSON. */
function isEncoded(schema: Place): boolean {
  const mediaType = schema.text('contentMediaType');
  return mediaType === undefined ? schema.child('contentSchema').exists : isJsonType(mediaType);
}

function isStructured(schema: Place): boolean {
  return jsonTypesOf(schema)?.some((type) => type !== 'string' && type !== 'null') ?? false;
}

/** The values that all of a property's declarations list, if any of them lists some. */
function listedBy(declarations: readonly Place[][]): string[] {
  const [first = [], ...others] = declarations
    .map((parts) =>
      parts.flatMap((part) =>
        [part.child('const').value ?? part.child('enum').value ?? []]
          .flat()
          .flatMap((value) => asText(value) ?? []),
      ),
    )
    .filter((values) => values.length > 0);
  return first.filter((value) => others.every((values) => values.includes(value)));
}
