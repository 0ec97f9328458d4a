import { tryInternal, ok } from '../../core/internal.js';
import type { Bytes } from '../../support/bytes.js';
import { ignore } from '../../support/ignore.js';
import { essenceOf, isJsonType, isTextType, itemsOfType } from '../../support/media-types.js';
import type { Decoding, JsonCodec } from '../options.js';
import { decode, decodeText, type HeadAwareDecoder } from '../response/decode.js';
import type { Endpoint, Reading } from './types.js';

type DeclaredType = readonly [mediaType: string, reading: Reading];

/**
 * Returns the decoding for an endpoint's successful responses. It depends on the response's content
 * type and on the declared schema, so that the value has its generated type.
 */
export function decodingOf(
  endpoint: Endpoint,
  requested: string | undefined,
  json: JsonCodec,
): Decoding | HeadAwareDecoder {
  const { accept = [], answers } = endpoint;
  const [first, second] = new Set(accept.map(familyOf));
  if (!answers && first && !second) return first;

  const decoder: HeadAwareDecoder = async (response) => {
    const { status, headers } = response;
    const bytes = new Uint8Array(await response.arrayBuffer());
    const type = headers.get('content-type');
    const isDeclared = declaredAt(endpoint, status).length > 0;
    if (bytes.length === 0 && !isDeclared) return undefined;
    if (!answers) return decode(bytes, type, familyOf(type ?? ''), json);
    const reading = readingOf(endpoint, requested, status, type ?? '') ?? 'json';
    return decodeAs(bytes, type, reading, json);
  };
  decoder.checkHead = (status, type) => {
    if (!answers || !type || readingOf(endpoint, requested, status, type)) return undefined;
    const items = itemsOfType(type);
    const option = items ? `as: '${items}'` : `accept: '${essenceOf(type)}'`;
    return new TypeError(
      `${essenceOf(type)} was not asked for. To read it, pass the option ${option}`,
    );
  };
  return decoder;
}

/** Returns the media types for a call's `accept` header. */
export function acceptedTypes(endpoint: Endpoint, accept?: string, as?: string): readonly string[] {
  if (accept !== undefined) return [accept];
  const streams = allDeclared(endpoint)
    .map(([type]) => type)
    .filter((type) => as !== undefined && itemsOfType(type) === as);
  return streams.length > 0 ? [...new Set(streams)] : (endpoint.accept ?? []);
}

function allDeclared({ answers = {} }: Endpoint): DeclaredType[] {
  return Object.values(answers).flatMap((declared) => Object.entries(declared));
}

function declaredAt(endpoint: Endpoint, status: number): DeclaredType[] {
  const { answers = {} } = endpoint;
  const declared = answers[status] ?? answers['2XX'] ?? answers.default;
  return declared ? Object.entries(declared) : status === 204 ? [] : allDeclared(endpoint);
}

/**
 * Returns how to decode a response. Returns `undefined` if its media type is declared but was not
 * requested, and its value would not have the type that the caller expects.
 */
function readingOf(
  endpoint: Endpoint,
  requested: string | undefined,
  status: number,
  type: string,
): Reading | undefined {
  const forStatus = declaredAt(endpoint, status);
  const declared = forStatus.length > 0 ? forStatus : allDeclared(endpoint);
  const matching = declared.filter(([mediaType]) => mediaType === requested);
  const isAccepted = ([mediaType]: DeclaredType): boolean => !!endpoint.accept?.includes(mediaType);
  const expected = matching.length > 0 ? matching : declared.filter(isAccepted);
  const readings = expected.map(([, reading]) => reading);
  const isExact = ([mediaType]: DeclaredType): boolean => essenceOf(mediaType) === essenceOf(type);

  const [, expectedReading] = expected.find(isExact) ?? [];
  if (expectedReading) return expectedReading;
  const [, other] = declared.find(isExact) ?? [];
  if (other) return readings.some((reading) => isCompatible(reading, other)) ? other : undefined;

  // Servers send wrong content types, so an undeclared type only selects among the expected ones.
  return readings.find((reading) => isCompatible(reading, familyOf(type))) ?? readings[0] ?? 'any';
}

function isCompatible(expected: Reading, other: Reading): boolean {
  if (expected === 'any' || String(expected) === String(other)) return true;
  const isString = other === 'text' || String(other) === 'string';
  return isString && (expected === 'text' || typeof expected === 'object');
}

function familyOf(mediaType: string): 'json' | 'text' | 'blob' {
  return isJsonType(mediaType) ? 'json' : isTextType(mediaType) ? 'text' : 'blob';
}

function decodeAs(bytes: Bytes, type: string | null, reading: Reading, json: JsonCodec): unknown {
  const family = familyOf(type ?? '');
  if (reading === 'any') {
    if (family === 'json' || (family === 'blob' && type)) return decode(bytes, type, family, json);
    return decode(bytes, type, 'json', json).orElse(() => decode(bytes, type, family));
  }
  const types = reading === 'text' && family === 'json' ? ['string'] : reading;
  if (typeof types === 'string') return decode(bytes, type, types, json);

  const text = decodeText(bytes, type);
  if (family === 'blob' && text.includes('\ufffd'))
    throw new TypeError("The body is not text. To read its bytes, pass the option as: 'stream'");
  const parsed = tryInternal((): unknown => json.parse(text), ignore);
  return ok(parsed.isOk && types.includes(jsonTypeOf(parsed.value)) ? parsed.value : text);
}

function jsonTypeOf(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value === 'bigint') return 'number';
  return Array.isArray(value) ? 'array' : typeof value;
}
