import type { ClientOptions } from '../options.js';
import { isStream } from '../request/body.js';
import { pageUrl } from '../request/url.js';
import type { Attempt } from './attempt.js';
import { guarded } from './callbacks.js';
import type { Init } from './send.js';
import { sendByXhr } from './xhr.js';

export type Report = (loaded: number, total: number | undefined) => void;

/** Small enough for smooth progress, and as much as a socket takes at once. */
const SLICE_BYTES = 65_536;

/** Sends a body with progress, and with the bytes, type and length that it would have without. */
export async function upload(
  fetch: NonNullable<ClientOptions['fetch']>,
  url: string,
  init: Init,
  attempt: Attempt,
): Promise<Response> {
  const report: Report = (loaded, total) =>
    void guarded(attempt, () => attempt.options.onUploadProgress?.({ loaded, total }));
  const inBrowser = pageUrl() !== undefined;
  // A browser's fetch cannot stream a request over HTTP/1.1.
  if (inBrowser && (attempt.client.fetch || !('XMLHttpRequest' in globalThis)))
    return fetch(url, init);

  const headers = { ...init.headers };
  let { body } = init;
  if (inBrowser || !isStream(body)) {
    // The header has a form's boundary as it is; a Blob's own type would have it in lower case.
    const encoded = new Response(body);
    const type = encoded.headers.get('content-type');
    if (type) headers['content-type'] ??= type;
    const blob = body instanceof Blob ? body : await encoded.blob();
    if (inBrowser) return sendByXhr(url, { ...init, headers }, blob, report, attempt.signal);
    headers['content-length'] = String(blob.size);
    body = blob.stream();
  }
  // Cast: Node's fetch takes async iterables too.
  const counted = slices(
    body,
    Number(headers['content-length']) || undefined,
    report,
  ) as unknown as BodyInit;
  return fetch(url, { ...init, headers, body: counted });
}

/** Counts each slice as it is asked for, which is when the socket has room for it. */
async function* slices(
  chunks: AsyncIterable<Uint8Array | string>,
  total: number | undefined,
  report: Report,
): AsyncGenerator<Uint8Array> {
  let loaded = 0;
  for await (const chunk of chunks) {
    const bytes = typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk;
    for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
      const slice = bytes.subarray(start, start + SLICE_BYTES);
      report((loaded += slice.length), total);
      yield slice;
    }
  }
}
