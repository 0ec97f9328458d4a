import { isRecord } from '../../support/is-record.js';
import { isJsonType, isTextType } from '../../support/media-types.js';
import type { Content, RequestBody, Response, Schema } from '../model.js';
import { fieldEncodingsOf } from './encodings.js';
import type { Place } from './place.js';
import { isBinary } from './schemas/keywords.js';
import type { SchemaReader } from './schemas/reader.js';
import type { Route } from './selection.js';
import { isJson } from './values.js';

/** A media type on offer. Its schema is read only if it is taken. */
interface Offer extends Pick<Content, 'mediaType' | 'kind'> {
  readonly media: Place;
  /** What the schema says the whole content is. */
  readonly shape: 'unstated' | 'bytes' | 'string' | 'other';
}

const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[ -~]+$/;
const RANGE_WITH_JSON = /^(\*|application)\/\*(\+json)?\s*(;|$)/i;
const PREFERRED = ['json', 'form', 'multipart'] as const;

export function bodyOf(
  { method, operation }: Route,
  schemas: SchemaReader,
): RequestBody | undefined {
  const body = operation.get('requestBody');
  const offers = offersOf(body).map(asRequest);
  const offer = [
    ...offers.filter(({ kind, mediaType }) => kind === 'json' && mediaType === 'application/json'),
    ...PREFERRED.flatMap((preferred) => offers.filter(({ kind }) => kind === preferred)),
    ...offers,
  ][0];
  if (!offer) return undefined;
  if (method === 'GET' || method === 'HEAD') {
    operation.child('requestBody').warn(`ignored, as fetch sends no body with ${method}`);
    return undefined;
  }
  const { kind, media } = offer;
  return {
    ...contentOf(offer, schemas),
    required: body.flag('required'),
    ...body.described(),
    fields: kind === 'form' || kind === 'multipart' ? fieldEncodingsOf(media, kind) : new Map(),
  };
}

export function responsesOf({ method, operation }: Route, schemas: SchemaReader): Response[] {
  const declared = new Map<string, Place>();
  for (const [key, place] of operation.get('responses').entries()) {
    if (/^[1-5](\d\d|XX)$/i.test(key)) declared.set(key.toUpperCase(), place.follow());
    else if (/^default$/i.test(key)) declared.set('default', place.follow());
    else if (!key.startsWith('x-')) place.warn('ignored, as it is not a status');
  }
  const hasSuccess = [...declared.keys()].some((status) => status.startsWith('2'));

  return [...declared].map(([status, response]) => {
    const isSuccess = hasSuccess ? status.startsWith('2') : status === 'default';
    const isEmpty = method === 'HEAD' || /^(204|205|304)$/.test(status);
    const offers = isEmpty ? [] : offersOf(response);
    const json = offers.filter(({ kind }) => kind === 'json');
    const kept = isSuccess && json.length > 0 ? json : offers;
    const contents = kept.map((offer) => contentOf(offer, schemas));
    return { status, isSuccess, ...response.described(), contents };
  });
}

/** Each with the kind that a response of its type is read as. */
function offersOf(owner: Place): Offer[] {
  const content = owner.get('content');
  return content.entries().flatMap(([key, entry]) => {
    const declared = key.trim();
    if (!MEDIA_TYPE.test(declared)) {
      entry.warn('ignored, as it is not a media type');
      return [];
    }
    const media = entry.follow();
    const shape = shapeOf(media.child('schema'));
    const meansJson =
      RANGE_WITH_JSON.test(declared) &&
      (isJsonType(declared) || shape === 'string' || shape === 'other');
    if (meansJson && content.child('application/json').exists) return [];
    const mediaType = meansJson ? 'application/json' : declared;
    const kind = isJsonType(mediaType) ? 'json' : isTextType(mediaType) ? 'text' : 'binary';
    return [{ mediaType, kind, media, shape }];
  });
}

/** A request can also be a form, and can carry bytes under any type. */
function asRequest(offer: Offer): Offer {
  const { mediaType, shape } = offer;
  if (shape === 'bytes') return { ...offer, kind: 'binary' };
  if (shape === 'string') return offer;
  if (/^application\/x-www-form-urlencoded/i.test(mediaType)) return { ...offer, kind: 'form' };
  if (!/^multipart\//i.test(mediaType)) return offer;
  return { ...offer, kind: 'multipart', mediaType: mediaType.replace('/*', '/form-data') };
}

function shapeOf(start: Place): Offer['shape'] {
  const visited = new Set<unknown>();
  let schema: Place | undefined = start;
  while (schema && isRecord(schema.value) && !visited.has(schema.value)) {
    const { $ref, type, allOf } = schema.value;
    if (isBinary(schema.value)) return 'bytes';
    if (type !== undefined) return [type].flat().includes('string') ? 'string' : 'other';
    if (Object.keys(schema.value).length === 0) return 'unstated';
    visited.add(schema.value);
    if (typeof $ref === 'string') schema = schema.find($ref);
    else schema = allOf === undefined ? undefined : schema.child('allOf').child('0');
  }
  return visited.size > 0 ? 'other' : 'unstated';
}

function contentOf(offer: Offer, schemas: SchemaReader): Content {
  const { mediaType, kind, media } = offer;
  const named = media.get('examples').entries();
  const examples = [media.child('example'), ...named.map(([, one]) => one.follow().child('value'))]
    .map(({ value }) => value)
    .filter((value) => isJson(value));
  return { mediaType, kind, schema: schemaOf(offer, schemas), examples };
}

function schemaOf({ kind, media, shape }: Offer, schemas: SchemaReader): Schema {
  if (kind === 'binary') return { type: 'string', format: 'binary' };
  if (kind === 'text' && shape !== 'string') return { type: 'string' };
  if (kind !== 'json' && shape === 'unstated') return { type: 'object' };
  return schemas.read(media.child('schema'));
}
