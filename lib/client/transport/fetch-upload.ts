import type { Attempt } from '../attempt.js';
import { RequestError } from '../errors/request-error.js';
import { Upload } from '../request/upload.js';
import type { FetchInit } from './fetch-init.js';
import type { Outgoing } from './seam.js';
import { canUseXhr, sendByXhr } from './xhr.js';

/**
 * Sends a stream, or a body with progress reports, from a server. Reporting progress does not
 * change the bytes, the content type or the length that are sent.
 */
export async function fetchOnServer(
  { url, body, report }: Outgoing,
  init: FetchInit,
  attempt: Attempt,
): Promise<Response> {
  const { fetch = globalThis.fetch } = attempt.client;
  const headers = { ...init.headers };
  let upload = body;
  if (!(upload instanceof Upload)) {
    const blob = await encode(init.body, headers);
    // Deno omits the length of any stream. The length matters more than intermediate progress.
    if ('Deno' in globalThis) {
      const response = await fetch(url, { ...init, headers, body: blob });
      report?.({ loaded: blob.size, total: blob.size });
      return response;
    }
    headers['content-length'] = String(blob.size);
    upload = new Upload(blob.stream(), attempt);
  }
  const total = Number(headers['content-length']) || undefined;
  const stream = toReadableStream(upload.slices(total, report), total);
  return fetch(url, { ...init, headers, body: stream });
}

/**
 * Sends a stream, or a body with progress reports, from a browser. Only XMLHttpRequest reports
 * upload progress there.
 */
export async function fetchInBrowser(
  { url, body, report }: Outgoing,
  init: FetchInit,
  attempt: Attempt,
): Promise<Response> {
  const { fetch = globalThis.fetch } = attempt.client;
  const source = body instanceof Upload ? toReadableStream(body.slices()) : (init.body ?? null);
  if (report && canUseXhr(attempt)) {
    const headers = { ...init.headers };
    const blob = await encode(source, headers);
    return sendByXhr(url, { ...init, headers }, blob, report);
  }
  if (body instanceof Upload && !canStream(url)) {
    attempt.fail(new RequestError('This browser cannot send a stream as the body'));
    attempt.throwIfOver();
  }
  return fetch(url, { ...init, body: source });
}

/**
 * Whether the browser can send a stream. If not, it converts the stream to the text "[object
 * ReadableStream]", and sets a content type for that text.
 */
function canStream(url: string): boolean {
  const init = { method: 'POST', body: new ReadableStream(), duplex: 'half' };
  return !new Request(url, init).headers.has('content-type');
}

/**
 * Wraps a generator in a web stream, because only Node's `fetch` accepts a generator. workerd takes
 * the content length from the stream.
 */
function toReadableStream(
  source: AsyncGenerator<Uint8Array, undefined>,
  length?: number,
): ReadableStream<Uint8Array> {
  const stream = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { value } = await source.next();
        if (value) controller.enqueue(value);
        else controller.close();
      },
    },
    { highWaterMark: 0 },
  );
  // Cast: only workerd has this global.
  const { FixedLengthStream } = globalThis as {
    FixedLengthStream?: new (length: number) => TransformStream<Uint8Array, Uint8Array>;
  };
  return FixedLengthStream && length ? stream.pipeThrough(new FixedLengthStream(length)) : stream;
}

/** Returns the bytes that `fetch` would send, and adds their content type to `headers`. */
async function encode(body: FetchInit['body'], headers: FetchInit['headers']): Promise<Blob> {
  const encoded = new Response(body);
  // The header keeps the case of a form's boundary, which a Blob's `type` would lower.
  const type = encoded.headers.get('content-type');
  if (type) headers['content-type'] ??= type;
  return body instanceof Blob ? body : encoded.blob();
}
