import type { EventEmitter } from 'node:events';
import type { Readable } from 'node:stream';
import type { Dispatcher } from 'undici';
import {
  encodeForm,
  Upload,
  type Attempt,
  type Outgoing,
  type Payload,
} from '../client/internal.js';
import type { Bytes } from '../support/bytes.js';

type HeaderRecord = Record<string, string>;

/** The methods for which undici can send text or bytes over HTTP/2. Others need an iterable. */
const BODY_METHODS = ['POST', 'PUT', 'PATCH'];

/**
 * Returns the options that make undici send the same request as `fetch`. A `MockAgent` matches a
 * body as it is given, so `isMocked` keeps text as text.
 */
export function requestOptions(
  outgoing: Outgoing,
  attempt: Attempt,
  signal: EventEmitter,
  isMocked: boolean,
): Dispatcher.RequestOptions & { origin: string } {
  const { method, url } = outgoing;
  const headers: HeaderRecord = {
    accept: '*/*',
    // A range of a compressed body could not be decompressed.
    'accept-encoding': 'range' in outgoing.headers ? 'identity' : 'gzip, deflate, br',
    'user-agent': 'node',
  };
  for (const [name, value] of Object.entries<unknown>(outgoing.headers))
    headers[name] = String(value).replace(/^[\t ]+|[\t\r\n ]+$/g, '');

  // The URL is normalised, so it always has a path, and a `#` always starts its fragment.
  const slash = url.indexOf('/', 'https://'.length);
  const hash = url.indexOf('#');
  return {
    origin: url.slice(0, slash),
    path: hash < 0 ? url.slice(slash) : url.slice(slash, hash),
    method,
    headers,
    // Cast: undici takes an iterable too, which its types leave out.
    body: bodyOf(outgoing, headers, attempt, isMocked) as string | Uint8Array | Readable | null,
    signal,
  };
}

/**
 * Returns the body in a form that undici sends without buffering it. Adds the body's content type
 * and length to `headers`.
 */
function bodyOf(
  { method, body, report }: Outgoing,
  headers: HeaderRecord,
  attempt: Attempt,
  isMocked: boolean,
): string | Uint8Array | Uint8Array[] | AsyncIterable<Uint8Array> | null {
  if (body === undefined) return null;
  if (body instanceof Upload)
    return body.slices(Number(headers['content-length']) || undefined, report);

  const [content, type] = contentOf(body);
  if (type) headers['content-type'] ??= type;
  if (!(content instanceof Blob) && !report) {
    if (BODY_METHODS.includes(method) || content.length === 0 || isMocked) return content;
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    headers['content-length'] ??= String(bytes.length);
    return [bytes];
  }
  const blob = content instanceof Blob ? content : new Blob([content]);
  headers['content-length'] = String(blob.size);
  return new Upload(blob.stream(), attempt).slices(blob.size, report);
}

function contentOf(
  body: Exclude<Payload, Upload>,
): [content: string | Bytes | Blob, type?: string] {
  if (typeof body === 'string') return [body, 'text/plain;charset=UTF-8'];
  if (body instanceof Blob) return [body, body.type];
  if (body instanceof URLSearchParams)
    return [body.toString(), 'application/x-www-form-urlencoded;charset=UTF-8'];
  if (body instanceof FormData) {
    const form = encodeForm(body);
    return [form.body, form.contentType];
  }
  // Like `fetch`, this copies the bytes, because the caller may change them during the upload.
  const view = ArrayBuffer.isView(body)
    ? new Uint8Array(body.buffer, body.byteOffset, body.byteLength)
    : new Uint8Array(body);
  return [view.slice()];
}
