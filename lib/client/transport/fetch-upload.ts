import type { Attempt } from '../attempt.js';
import { RequestError } from '../errors/request-error.js';
import { Upload } from '../request/upload.js';
import type { Outgoing } from './seam.js';
import { canUseXhr, sendByXhr } from './xhr.js';

/** What `fetch` is given. `duplex` allows a stream as the body. */
export interface Init extends RequestInit {
  method: string;
  headers: Record<string, string>;
  signal: AbortSignal;
  duplex: 'half';
}

/** Sends a stream, or any body in slices: with the bytes, type and length that it has without progress. */
export async function fetchOnServer(
  { url, body, report }: Outgoing,
  init: Init,
  attempt: Attempt,
): Promise<Response> {
  const { fetch = globalThis.fetch } = attempt.client;
  const headers = { ...init.headers };
  let upload = body;
  if (!(upload instanceof Upload)) {
    const blob = await encode(init.body, headers);
    // Deno sends any stream without its length, which matters more than the steps between.
    if ('Deno' in globalThis) {
      const response = await fetch(url, { ...init, headers, body: blob });
      report?.({ loaded: blob.size, total: blob.size });
      return response;
    }
    headers['content-length'] = String(blob.size);
    upload = new Upload(blob.stream(), attempt);
  }
  const total = Number(headers['content-length']) || undefined;
  return fetch(url, { ...init, headers, body: readableOf(upload.slices(total, report), total) });
}

/** Sends a stream or a body with progress from a browser, where only XMLHttpRequest shows progress. */
export async function fetchInBrowser(
  { url, body, report }: Outgoing,
  init: Init,
  attempt: Attempt,
): Promise<Response> {
  const { fetch = globalThis.fetch } = attempt.client;
  const source = body instanceof Upload ? readableOf(body.slices()) : (init.body ?? null);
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

/** A browser that cannot would send the text "[object ReadableStream]", and label it so. */
function canStream(url: string): boolean {
  const init = { method: 'POST', body: new ReadableStream(), duplex: 'half' };
  return !new Request(url, init).headers.has('content-type');
}

/** Only Node's `fetch` takes a generator as it is. workerd takes the length from the stream. */
function readableOf(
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
  // Cast: only workerd has it.
  const { FixedLengthStream } = globalThis as {
    FixedLengthStream?: new (length: number) => TransformStream<Uint8Array, Uint8Array>;
  };
  return FixedLengthStream && length ? stream.pipeThrough(new FixedLengthStream(length)) : stream;
}

/** The bytes that `fetch` would send; adds the content type that it would send. */
async function encode(body: Init['body'], headers: Init['headers']): Promise<Blob> {
  const encoded = new Response(body);
  // The header has a form's boundary as it is; a Blob's own type would have it in lower case.
  const type = encoded.headers.get('content-type');
  if (type) headers['content-type'] ??= type;
  return body instanceof Blob ? body : encoded.blob();
}
