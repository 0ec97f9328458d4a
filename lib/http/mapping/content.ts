// Content is a value that is sent as it is, such as bytes or a stream, since its JSON would be `{}`.
import { chunksOf, isStream, release, type Chunks } from '../../support/streams.js';
import { tagOf } from '../../support/tag.js';

/** Bytes to send, with their media type and length if those are known. */
export interface Content {
  readonly body: Uint8Array | Chunks;
  readonly type?: string | undefined;
  readonly length?: number | undefined;
}

const TAGS = [
  'ArrayBuffer',
  'SharedArrayBuffer',
  'Blob',
  'File',
  'FormData',
  'URLSearchParams',
  'Response',
];

/** The headers that describe a fetched response's connection, or its body before `fetch` decoded it. */
const UPSTREAM_HEADERS =
  /^(connection|keep-alive|proxy-.*|te|trailer|upgrade|content-(encoding|length|md5)|(content-|repr-)?digest)$/;

export function isContent(value: unknown): value is object {
  if (typeof value !== 'object' || !value || isPlainData(value)) return false;
  return ArrayBuffer.isView(value) || isStream(value) || TAGS.includes(tagOf(value));
}

export function isResponse(value: unknown): value is Response {
  return isContent(value) && tagOf(value) === 'Response';
}

/** Whether a response came from another server. A response that the program made has no URL. */
export function isFetched({ url, type }: Response): boolean {
  return url !== '' || type !== 'default';
}

/** Returns the headers of a response that still apply when it is forwarded. */
export function headersToSend(response: Response): Headers {
  if (!isFetched(response)) return response.headers;
  const headers = new Headers(response.headers);
  for (const [name] of response.headers) if (UPSTREAM_HEADERS.test(name)) headers.delete(name);
  return headers;
}

/** Takes ownership of a value that `isContent` accepts. Returns `undefined` for an empty response. */
export function contentOf(value: object): Content | undefined {
  if (ArrayBuffer.isView(value)) {
    return { body: new Uint8Array(value.buffer, value.byteOffset, value.byteLength) };
  }
  if (isStream(value)) return { body: chunksOf(value) };
  if (isResponse(value)) return bodyOf(value);

  // Casts: the tag identifies the class.
  const tag = tagOf(value);
  if (tag.endsWith('ArrayBuffer')) return { body: new Uint8Array(value as ArrayBuffer) };
  if (tag === 'FormData' || tag === 'URLSearchParams')
    return bodyOf(new Response(value as FormData));
  const blob = value as Blob;
  return { body: chunksOf(blob.stream()), type: blob.type || undefined, length: blob.size };
}

/** Closes a value that will not be sent, if it is a stream or has one. */
export function releaseContent(value: unknown): void {
  const stream = isResponse(value) ? value.body : value;
  if (isStream(stream)) release(stream);
}

function bodyOf(response: Response): Content | undefined {
  const { body, bodyUsed, headers } = response;
  if (bodyUsed) throw new TypeError('The body of the Response to send has been read already');
  if (!body) return undefined;
  const length = isFetched(response) ? 0 : Number(headers.get('content-length'));
  return {
    body: chunksOf(body),
    type: headers.get('content-type') ?? undefined,
    length: length || undefined,
  };
}

/** The fast path, which nearly every value takes. */
function isPlainData(value: object): boolean {
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}
