// What goes out as it is, since its JSON would be `{}`.
import { chunksOf, isStream, release, type Chunks } from '../../support/streams.js';
import { tagOf } from '../../support/tag.js';

/** Bytes to send, and what they say of themselves. */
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

/** These are about the connection that a fetched response came over, or its body before `fetch` decoded it. */
const UPSTREAM_HEADERS =
  /^(connection|keep-alive|proxy-.*|te|trailer|upgrade|content-(encoding|length|md5)|(content-|repr-)?digest)$/;

export function isContent(value: unknown): value is object {
  if (typeof value !== 'object' || !value || isPlainData(value)) return false;
  return ArrayBuffer.isView(value) || isStream(value) || TAGS.includes(tagOf(value));
}

export function isResponse(value: unknown): value is Response {
  return isContent(value) && tagOf(value) === 'Response';
}

/** Whether a response is another server's. One that the program made has no URL. */
export function isFetched({ url, type }: Response): boolean {
  return url !== '' || type !== 'default';
}

/** The headers of a response that hold when it is sent on. */
export function headersToSend(response: Response): Headers {
  if (!isFetched(response)) return response.headers;
  const headers = new Headers(response.headers);
  for (const [name] of response.headers) if (UPSTREAM_HEADERS.test(name)) headers.delete(name);
  return headers;
}

/** Takes over whatever `isContent` accepts; `undefined` for a response without a body. */
export function contentOf(value: object): Content | undefined {
  if (ArrayBuffer.isView(value)) {
    return { body: new Uint8Array(value.buffer, value.byteOffset, value.byteLength) };
  }
  if (isStream(value)) return { body: chunksOf(value) };
  if (isResponse(value)) return bodyOf(value);

  // Casts: the tag says so.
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

/** The quick way out for nearly every value. */
function isPlainData(value: object): boolean {
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}
