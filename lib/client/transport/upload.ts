import type { ClientOptions, Progress } from '../options.js';
import { isStream } from '../request/body.js';
import type { Init } from './send.js';
import { sendByXhr } from './xhr.js';

export type Report = (progress: Progress) => void;

/** Small enough for smooth progress, and as much as a socket takes at once. */
const SLICE_BYTES = 65_536;

/** Sends a body, and reports its progress in whichever way the platform allows. */
export function upload(
  url: string,
  init: Init,
  report: Report,
  ownFetch: ClientOptions['fetch'],
): Promise<Response> {
  const fetch = ownFetch ?? globalThis.fetch;
  const onServer = init.redirect === 'manual';
  if (onServer) return uploadInSlices(url, init, report, fetch);
  // A browser needs XMLHttpRequest for progress, which would go around a user's own `fetch`.
  const canReport = !ownFetch && 'XMLHttpRequest' in globalThis;
  return canReport ? uploadByXhr(url, init, report) : fetch(url, init);
}

/** Sends a body from a browser, whose `fetch` cannot stream one over HTTP/1.1. */
async function uploadByXhr(url: string, init: Init, report: Report): Promise<Response> {
  const headers = { ...init.headers };
  const { body, signal } = init;
  // A stream is read whole first, which must stop when the attempt does.
  const source =
    body instanceof ReadableStream ? body.pipeThrough(new TransformStream(), { signal }) : body;
  const blob = await encode(source, headers);
  return sendByXhr(url, { ...init, headers }, blob, report);
}

/** Sends a body from a server, with the bytes, type and length that it would have without progress. */
async function uploadInSlices(
  url: string,
  init: Init,
  report: Report,
  fetch: NonNullable<ClientOptions['fetch']>,
): Promise<Response> {
  const headers = { ...init.headers };
  let { body } = init;
  if (!isStream(body)) {
    const blob = await encode(body, headers);
    // Deno sends any stream without its length, which matters more than the steps between.
    if ('Deno' in globalThis) {
      const response = await fetch(url, { ...init, headers, body: blob });
      report({ loaded: blob.size, total: blob.size });
      return response;
    }
    headers['content-length'] = String(blob.size);
    body = blob.stream();
  }
  const total = Number(headers['content-length']) || undefined;
  return fetch(url, { ...init, headers, body: readableOf(slices(body, total, report), total) });
}

/** Only Node's `fetch` takes a generator as it is. workerd takes the length from the stream. */
function readableOf(
  source: AsyncGenerator<Uint8Array>,
  length: number | undefined,
): ReadableStream<Uint8Array> {
  const stream = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = await source.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: async () => void (await source.return(undefined)),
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
      loaded += slice.length;
      report({ loaded, total });
      yield slice;
    }
  }
}
