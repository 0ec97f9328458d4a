import { tagOf } from '../../support/tag.js';
import type { Attempt } from '../attempt.js';
import type { RequestBody } from '../exchange.js';
import type { Payload } from '../transport/seam.js';
import { isBody, isStream } from './body.js';
import { Upload } from './upload.js';
import { pageUrl } from './url.js';

/** A body in a form that any transport can send. It throws for what would go out as "[object …]". */
export async function payloadOf(body: RequestBody, attempt: Attempt): Promise<Payload> {
  if (isStream(body)) {
    if ('getReader' in body || pageUrl() === undefined) return new Upload(body, attempt);
    throw new TypeError('A browser cannot send an async iterable: give a Blob or a ReadableStream');
  }
  if (!isBody(body))
    throw new TypeError('The body is not text, bytes, a form or a stream: send an object as json');
  // Cast: it is no stream.
  const whole = body as Exclude<Payload, Upload | string>;
  // A user's own `fetch` may know classes that the platform does not.
  return attempt.client.fetch ? whole : native(whole);
}

/** The same as an instance of the platform's own class, where it is a library's. */
async function native(body: Exclude<Payload, Upload | string>): Promise<Payload> {
  // Casts: the tag names the interface.
  switch (tagOf(body)) {
    case 'Blob':
    case 'File':
      return nativeBlob(body as Blob);
    case 'FormData':
      return body instanceof FormData ? body : nativeForm(body as unknown as FormData);
    case 'URLSearchParams':
      return new URLSearchParams((body as URLSearchParams).toString());
    default:
      return body;
  }
}

async function nativeBlob(blob: Pick<Blob, 'arrayBuffer' | 'type'>): Promise<Blob> {
  return blob instanceof Blob ? blob : new Blob([await blob.arrayBuffer()], { type: blob.type });
}

async function nativeForm(foreign: Partial<FormData>): Promise<FormData> {
  if (!foreign.entries)
    throw new TypeError("The body is a form that cannot be read: use the platform's FormData");
  const form = new FormData();
  for (const [name, value] of foreign.entries()) {
    if (typeof value === 'string') form.append(name, value);
    else form.append(name, await nativeBlob(value), value.name);
  }
  return form;
}
