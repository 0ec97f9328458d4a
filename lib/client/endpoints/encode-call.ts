import { isJsonType } from '../../support/media-types.js';
import type { CallOptions, JsonCodec } from '../options.js';
import { mergeHeaders } from '../request/headers.js';
import { fillPath } from '../request/url.js';
import type { Credential } from './credentials.js';
import { encodeBody, encodingOf, formOf } from './encode-body.js';
import {
  cookiesOf,
  encodeInline,
  escapeInPath,
  presentEntries,
  textOf,
  type JsonWriter,
} from './styles.js';
import type { Endpoint, EndpointInput } from './types.js';

export interface EncodedCall extends Pick<CallOptions, 'body'> {
  /** The path, including its query. */
  readonly path: string;
  readonly headers: Record<string, string | undefined>;
}

/** Encodes a call's input as its endpoint describes. Throws for input that cannot be sent. */
export function encodeCall(
  endpoint: Endpoint,
  input: EndpointInput,
  credentials: readonly Credential[],
  json: JsonCodec,
): EncodedCall {
  const { encodings = {}, accept } = endpoint;
  // A parameter overrides a credential of the same name.
  const secrets = (group: Credential[0]): [string, string][] =>
    credentials
      .filter(([location]) => location === group)
      .filter(([, name]) => !presentEntries(input[group]).some(([key]) => key === name))
      .map(([, name, value]) => [name, value]);

  const query = [
    ...queryOf(endpoint, input, json),
    ...formOf(secrets('query'), encodings.query, json),
  ].join('&');
  const cookies = [
    ...presentEntries(input.cookies).flatMap(([name, value]) =>
      cookiesOf(name, value, encodingOf(encodings.cookies, name), json),
    ),
    ...secrets('cookies').map(secretCookie),
  ].join('; ');
  const ownHeaders = presentEntries(input.headers).map(([name, value]): [string, string] => [
    name,
    encodeInline(name, value, encodingOf(encodings.headers, name), asciiJson(json), String),
  ]);
  const { body, contentType } = encodeBody(input.body, endpoint, json);
  const defaults = { accept: accept?.join(', '), 'content-type': contentType, cookie: cookies };

  const path = pathOf(endpoint, input, json);
  return {
    path: query ? `${path}${path.includes('?') ? '&' : '?'}${query}` : path,
    headers: mergeHeaders(
      Object.fromEntries(Object.entries(defaults).filter(([, value]) => value)),
      Object.fromEntries([...secrets('headers'), ...ownHeaders]),
    ),
    body,
  };
}

function queryOf(
  { queryType, encodings }: Endpoint,
  { query }: EndpointInput,
  json: JsonCodec,
): string[] {
  if (query && isJsonType(queryType ?? '')) return [encodeURIComponent(textOf(query, json))];
  return formOf(presentEntries(query), encodings?.query, json, queryType !== undefined);
}

function pathOf(endpoint: Endpoint, input: EndpointInput, json: JsonCodec): string {
  const { sentPath: path = endpoint.path, encodings } = endpoint;
  const values = new Map(presentEntries(input.path));
  // Some documents tell two operations on one path apart by a fragment.
  const filled = fillPath(path.replace(/#.*/s, ''), (name) => {
    const encoding = encodingOf(encodings?.path, name);
    const escape = encoding.allowReserved ? escapeInPath : encodeURIComponent;
    return values.has(name) ? encodeInline(name, values.get(name), encoding, json, escape) : '';
  });
  // The path is always relative to the base URL, even if it looks like an absolute URL.
  return filled.startsWith('/') ? filled : `/${filled}`;
}

/** Returns a writer of JSON that escapes every character that a header cannot hold. */
function asciiJson(json: JsonCodec): JsonWriter {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return { stringify: (value) => json.stringify(value)?.replace(/[\x7f-\uffff]/g, escape) };
}

/**
 * Sends an API key unchanged, including `=`. Only characters that would end the cookie are encoded.
 */
function secretCookie([name, value]: [string, string]): string {
  return `${name}=${value.replace(/[^!-~]|[;,"\\]/gu, encodeURIComponent)}`;
}
