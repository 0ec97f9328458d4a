import { isRecord } from '../../support/is-record.js';
import { essenceOf, isJsonType, isTextType } from '../../support/media-types.js';
import type { Content, RequestBody, Response, ResponseContent, Schema } from '../model.js';
import { fieldEncodingsOf } from './encodings.js';
import { itemsOf } from './items.js';
import type { Place } from './place.js';
import type { SchemaReader } from './schemas/reader.js';
import type { Route } from './selection.js';
import { hasFiles, jsonTypesOf, shapeOf, type Shape } from './shapes.js';
import { warnOfRequest, warnOfSuccess } from './unsupported.js';
import { isJson } from './values.js';

/** A media type on offer. Its schema is read only if it is taken. */
interface Offer extends Pick<Content, 'mediaType' | 'kind'> {
  readonly media: Place;
  readonly shape: Shape;
}

const MEDIA_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[ -~]+$/;
const RANGE_WITH_JSON = /^(\*|application)\/\*(\+json)?\s*(;|$)/i;
const PREFERRED = ['json', 'form', 'multipart'] as const;

export function bodyOf(
  { method, operation }: Route,
  schemas: SchemaReader,
): RequestBody | undefined {
  const body = operation.get('requestBody');
  if (method !== 'GET' && method !== 'HEAD') return requestOf(body, schemas);
  if (offersOf(body).length > 0)
    operation.child('requestBody').warn(`ignored, as fetch sends no body with ${method}`);
  return undefined;
}

/** What is sent for something that has `content`. */
export function requestOf(owner: Place, schemas: SchemaReader): RequestBody | undefined {
  const offers = offersOf(owner).map(asRequest);
  const offer = [
    ...offers.filter(({ kind, mediaType }) => kind === 'json' && mediaType === 'application/json'),
    ...PREFERRED.flatMap((preferred) => offers.filter(({ kind }) => kind === preferred)),
    ...offers,
  ][0];
  if (!offer) return undefined;
  const sent = (taken: Offer): RequestBody => {
    const { kind, media } = taken;
    warnOfRequest(taken);
    return {
      ...contentOf(taken, schemas),
      required: owner.flag('required'),
      ...owner.described(),
      fields: kind === 'form' || kind === 'multipart' ? fieldEncodingsOf(media, kind) : new Map(),
    };
  };
  const upload =
    offer.kind === 'json' || offer.kind === 'form'
      ? (offers.find(
          ({ kind, media }) => kind === 'multipart' && hasFiles(media.child('schema')),
        ) ?? offers.find(({ shape }) => shape === 'bytes'))
      : undefined;
  return { ...sent(offer), ...(upload && { upload: sent(upload) }) };
}

/** The values that a parameter or a media type gives as examples. */
export function examplesOf(owner: Place): unknown[] {
  const named = owner.get('examples');
  const values = isRecord(named.value) ? named.entries().map(([, one]) => one.follow()) : [];
  return [
    owner.child('example'),
    ...values.flatMap((one) => [one.child('value'), one.child('dataValue')]),
  ]
    .map(({ value }) => value)
    .filter((value) => isJson(value));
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
    const hasJson = isSuccess && offers.some(({ mediaType }) => isJsonType(mediaType));
    const isUsual = ({ mediaType }: Offer): boolean => !hasJson || isJsonType(mediaType);
    const read = (offer: Offer): ResponseContent =>
      isSuccess ? successOf(asSuccess(offer, hasJson), schemas) : contentOf(offer, schemas);
    if (isSuccess && !hasJson) for (const offer of offers) warnOfSuccess(offer);
    const headers = response.get('headers');
    return {
      status,
      isSuccess,
      ...response.described(),
      headers: isRecord(headers.value) ? Object.keys(headers.value) : [],
      contents: offers.filter(isUsual).map(read),
      alternatives: offers.filter((offer) => !isUsual(offer)).map(read),
    };
  });
}

function asSuccess(offer: Offer, hasJson: boolean): Offer {
  const { mediaType, shape } = offer;
  if (shape === 'bytes') return { ...offer, kind: 'binary' };
  // ASP.NET declares its JSON as plain text too.
  const meansJson = hasJson && shape === 'other' && essenceOf(mediaType) === 'text/plain';
  return meansJson ? { ...offer, kind: 'json' } : offer;
}

function successOf(offer: Offer, schemas: SchemaReader): ResponseContent {
  const { kind, mediaType, media } = offer;
  const types = kind === 'json' ? jsonTypesOf(media.child('schema')) : undefined;
  return {
    ...contentOf(offer, schemas),
    ...(types && { types }),
    ...itemsOf(mediaType, media, schemas),
  };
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

function contentOf(offer: Offer, schemas: SchemaReader): Content {
  const { mediaType, kind, media } = offer;
  return { mediaType, kind, schema: schemaOf(offer, schemas), examples: examplesOf(media) };
}

function schemaOf({ kind, media, shape }: Offer, schemas: SchemaReader): Schema {
  if (kind === 'binary') return { type: 'string', format: 'binary' };
  if (kind === 'text' && shape !== 'string') return { type: 'string' };
  if (kind !== 'json' && shape === 'unstated') return { type: 'object' };
  return schemas.read(media.child('schema'));
}
