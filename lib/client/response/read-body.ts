import { ignore } from '../../support/ignore.js';
import { watchAbort } from '../../support/watch-abort.js';
import { guarded, type Attempt } from '../attempt.js';

export type Bytes = Uint8Array<ArrayBuffer>;

const DEFAULT_MAX_BODY_BYTES = 64 * 1024 * 1024;

/** A whole body; `undefined` as soon as it proves to be over the limit, and then it is cancelled. */
export async function readBody(response: Response, attempt: Attempt): Promise<Bytes | undefined> {
  const { maxBodyBytes = DEFAULT_MAX_BODY_BYTES } = attempt.client;
  const { onDownloadProgress } = attempt.options;
  const reader = response.body?.getReader();
  if (!reader) return new Uint8Array();

  const total = totalOf(response);
  const chunks: Bytes[] = [];
  let loaded = 0;
  while (Math.max(loaded, total ?? 0) <= maxBodyBytes && !attempt.signal.aborted) {
    const { done, value } = await reader.read();
    if (done) return concatenate(chunks, loaded);
    chunks.push(value);
    loaded += value.length;
    const progress = { loaded, total };
    if (onDownloadProgress) void guarded(attempt, () => onDownloadProgress(progress));
  }
  reader.cancel().catch(ignore);
  return undefined;
}

/** A body for the caller to read. From here on only the caller's signal ends it early. */
export function streamBody(response: Response, attempt: Attempt): ReadableStream<Uint8Array> {
  const { signal, onDownloadProgress } = attempt.options;
  const total = totalOf(response);
  let loaded = 0;
  let stopWatching = ignore;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    // The pipe's own `signal` option would wait for a reader before it closes the socket.
    start(controller) {
      stopWatching = watchAbort(signal, ({ reason }) => {
        controller.error(reason);
      });
    },
    async transform(chunk, controller) {
      loaded += chunk.length;
      await onDownloadProgress?.({ loaded, total });
      controller.enqueue(chunk);
    },
  });

  (response.body ?? new Blob().stream()).pipeTo(counter.writable).then(stopWatching, stopWatching);
  return counter.readable;
}

/** Under an encoding, the header counts other bytes than those that are read. */
function totalOf({ headers }: Response): number | undefined {
  return headers.has('content-encoding')
    ? undefined
    : Number(headers.get('content-length')) || undefined;
}

function concatenate(chunks: readonly Bytes[], length: number): Bytes {
  // A small body comes as one chunk with a buffer of its own, and a new buffer is costly.
  const [first] = chunks;
  if (first?.length === length && first.buffer.byteLength === length)
    return new Uint8Array(first.buffer);

  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
