import { tryInternal, ok } from '../../core/internal.js';
import type { Bytes } from '../../support/bytes.js';
import { ignore } from '../../support/ignore.js';
import { essenceOf, isJsonType, isTextType, itemsOfType } from '../../support/media-types.js';
import type { Decoding, JsonCodec } from '../options.js';
import { decode, decodeText, type WaryDecoder } from '../response/decode.js';
import type { Endpoint, Reading } from './types.js';

type Offer = readonly [mediaType: string, reading: Reading];

/** How an endpoint's success is decoded: by what arrives and by its schema, so that it has its type. */
export function decodingOf(
  endpoint: Endpoint,
  chosen: string | undefined,
  json: JsonCodec,
): Decoding | WaryDecoder {
  const { accept = [], answers } = endpoint;
  const [first, second] = new Set(accept.map(familyOf));
  if (!answers && first && !second) return first;

  const decoder: WaryDecoder = async (response) => {
    const { status, headers } = response;
    const bytes = new Uint8Array(await response.arrayBuffer());
    const type = headers.get('content-type');
    const isDeclared = offersAt(endpoint, status).length > 0;
    if (bytes.length === 0 && !isDeclared) return undefined;
    if (!answers) return decode(bytes, type, familyOf(type ?? ''), json);
    return read(bytes, type, readingOf(endpoint, chosen, status, type ?? '') ?? 'json', json);
  };
  decoder.byHead = (status, type) => {
    if (!answers || !type || readingOf(endpoint, chosen, status, type)) return undefined;
    const items = itemsOfType(type);
    const option = items ? `as: '${items}'` : `accept: '${essenceOf(type)}'`;
    return new TypeError(
      `${essenceOf(type)} was not asked for. To read it, pass the option ${option}`,
    );
  };
  return decoder;
}

/** The media types that a call asks for. */
export function askedFor(endpoint: Endpoint, chosen?: string, as?: string): readonly string[] {
  if (chosen !== undefined) return [chosen];
  const streams = allOffers(endpoint)
    .map(([type]) => type)
    .filter((type) => as !== undefined && itemsOfType(type) === as);
  return streams.length > 0 ? [...new Set(streams)] : (endpoint.accept ?? []);
}

function allOffers({ answers = {} }: Endpoint): Offer[] {
  return Object.values(answers).flatMap((offers) => Object.entries(offers));
}

function offersAt(endpoint: Endpoint, status: number): Offer[] {
  const { answers = {} } = endpoint;
  const offers = answers[status] ?? answers['2XX'] ?? answers.default;
  return offers ? Object.entries(offers) : status === 204 ? [] : allOffers(endpoint);
}

/** Nothing for a declared type that was not asked for, and whose value would have another type. */
function readingOf(
  endpoint: Endpoint,
  chosen: string | undefined,
  status: number,
  type: string,
): Reading | undefined {
  const own = offersAt(endpoint, status);
  const offers = own.length > 0 ? own : allOffers(endpoint);
  const asked = offers.filter(([offered]) => offered === chosen);
  const expected =
    asked.length > 0 ? asked : offers.filter(([it]) => endpoint.accept?.includes(it));
  const readings = expected.map(([, reading]) => reading);
  const isExact = ([offered]: Offer): boolean => essenceOf(offered) === essenceOf(type);

  const [, met] = expected.find(isExact) ?? [];
  if (met) return met;
  const [, unasked] = offers.find(isExact) ?? [];
  if (unasked) return readings.some((reading) => admits(reading, unasked)) ? unasked : undefined;

  // Servers mislabel their answers, so a type that is not declared only chooses among the expected.
  return readings.find((reading) => admits(reading, familyOf(type))) ?? readings[0] ?? 'any';
}

function admits(expected: Reading, other: Reading): boolean {
  if (expected === 'any' || String(expected) === String(other)) return true;
  const isString = other === 'text' || String(other) === 'string';
  return isString && (expected === 'text' || typeof expected === 'object');
}

function familyOf(mediaType: string): 'json' | 'text' | 'blob' {
  return isJsonType(mediaType) ? 'json' : isTextType(mediaType) ? 'text' : 'blob';
}

function read(bytes: Bytes, type: string | null, reading: Reading, json: JsonCodec): unknown {
  const family = familyOf(type ?? '');
  if (reading === 'any') {
    if (family === 'json' || (family === 'blob' && type)) return decode(bytes, type, family, json);
    return decode(bytes, type, 'json', json).orElse(() => decode(bytes, type, family));
  }
  const types = reading === 'text' && family === 'json' ? ['string'] : reading;
  if (typeof types === 'string') return decode(bytes, type, types, json);

  const text = decodeText(bytes, type);
  if (family === 'blob' && text.includes('\ufffd'))
    throw new TypeError("The body is no text. To read its bytes, pass the option as: 'stream'");
  const parsed = tryInternal((): unknown => json.parse(text), ignore);
  return ok(parsed.isOk && types.includes(jsonTypeOf(parsed.value)) ? parsed.value : text);
}

function jsonTypeOf(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value === 'bigint') return 'number';
  return Array.isArray(value) ? 'array' : typeof value;
}
