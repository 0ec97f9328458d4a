/** Whether a body is a web or Node stream, which can be sent only once. */
export function isStream(body: unknown): body is ReadableStream<Uint8Array> {
  return (
    typeof body === 'object' && !!body && ('getReader' in body || Symbol.asyncIterator in body)
  );
}

/** Whether `fetch` can send it. Anything else would go out as text such as "[object Object]". */
export function isBody(body: unknown): boolean {
  return (
    typeof body === 'string' ||
    ArrayBuffer.isView(body) ||
    (isStream(body)
      ? !body.locked
      : /ArrayBuffer|Blob|File|FormData|URLSearchParams/.test(Object.prototype.toString.call(body)))
  );
}
