import { isChunkSource } from '../../support/streams.js';
import { tagOf } from '../../support/tag.js';
import type { Attempt } from '../attempt.js';
import type { RequestBody } from '../exchange.js';
import type { Payload } from '../transport/seam.js';
import { Upload } from './upload.js';
import { pageUrl } from './url.js';

const BODY_TAGS = /^(ArrayBuffer|Blob|File|FormData|URLSearchParams)$/;

/** Whether a value can be sent as a body without conversion. */
export function isBody(body: unknown): boolean {
  if (typeof body !== 'object' || !body) return typeof body === 'string';
  return ArrayBuffer.isView(body) || isChunkSource(body) || BODY_TAGS.test(tagOf(body));
}

/**
 * Converts a body to a form that any transport can send. Throws for a value that would be sent as
 * the text "[object …]".
 */
export async function payloadOf(body: RequestBody, attempt: Attempt): Promise<Payload> {
  if (isChunkSource(body)) {
    if ('getReader' in body || pageUrl() === undefined) return new Upload(body, attempt);
    throw new TypeError('A browser cannot send an async iterable: pass a Blob or a ReadableStream');
  }
  if (!isBody(body))
    throw new TypeError('The body is not text, bytes, a form or a stream: send an object as json');
  // Cast: streams were handled above, and the caller handles strings.
  const buffered = body as Exclude<Payload, Upload | string>;
  // A user's own `fetch` may support classes that the platform does not.
  return attempt.client.fetch ? buffered : toNative(buffered);
}

/** Converts a library's Blob, FormData or URLSearchParams to the platform's own class. */
async function toNative(body: Exclude<Payload, Upload | string>): Promise<Payload> {
  // Casts: the tag says which interface the body implements.
  switch (tagOf(body)) {
    case 'Blob':
    case 'File':
      return toNativeBlob(body as Blob);
    case 'FormData':
      return body instanceof FormData ? body : toNativeForm(body as unknown as FormData);
    case 'URLSearchParams':
      return new URLSearchParams((body as URLSearchParams).toString());
    default:
      return body;
  }
}

async function toNativeBlob(blob: Pick<Blob, 'arrayBuffer' | 'type'>): Promise<Blob> {
  return blob instanceof Blob ? blob : new Blob([await blob.arrayBuffer()], { type: blob.type });
}

async function toNativeForm(foreign: Partial<FormData>): Promise<FormData> {
  if (!foreign.entries)
    throw new TypeError("The body is a form that cannot be read: use the platform's FormData");
  const form = new FormData();
  for (const [name, value] of foreign.entries()) {
    if (typeof value === 'string') form.append(name, value);
    else form.append(name, await toNativeBlob(value), value.name);
  }
  return form;
}
