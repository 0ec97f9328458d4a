import { pageUrl } from './url.js';

/** Whether a body is a web or Node stream, which can be sent only once. */
export function isStream(body: unknown): body is ReadableStream<Uint8Array> {
  return (
    typeof body === 'object' && !!body && ('getReader' in body || Symbol.asyncIterator in body)
  );
}

/** Whether `fetch` can send it. Anything else, in a browser an async iterable too, goes out as "[object …]". */
export function isBody(body: unknown): boolean {
  return (
    typeof body === 'string' ||
    ArrayBuffer.isView(body) ||
    (isStream(body)
      ? !body.locked && ('getReader' in body || !pageUrl())
      : /ArrayBuffer|Blob|File|FormData|URLSearchParams/.test(Object.prototype.toString.call(body)))
  );
}
