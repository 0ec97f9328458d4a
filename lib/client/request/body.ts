import { tagOf } from '../../support/tag.js';

const WHOLE = /^(ArrayBuffer|Blob|File|FormData|URLSearchParams)$/;

/** Whether a body is a web or Node stream, which can be sent only once. */
export function isStream(
  body: unknown,
): body is ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> {
  return (
    typeof body === 'object' && !!body && ('getReader' in body || Symbol.asyncIterator in body)
  );
}

/** Whether it can be sent as it is. */
export function isBody(body: unknown): boolean {
  if (typeof body !== 'object' || !body) return typeof body === 'string';
  return ArrayBuffer.isView(body) || isStream(body) || WHOLE.test(tagOf(body));
}
