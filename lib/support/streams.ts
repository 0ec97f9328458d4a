import { ignore } from './ignore.js';
import { tagOf } from './tag.js';

/** A web stream, a Node stream or an async generator. It can be read once, and must be closed. */
export type Stream = ReadableStream<unknown> | AsyncIterable<unknown>;

/** The bytes of a stream, read on demand. */
export interface Chunks {
  /** The next bytes, or `undefined` at the end. */
  read(): Promise<Uint8Array | undefined>;
  /** Frees the source at once, also in the middle of a read. A second call does nothing. */
  close(): void;
}

interface NodeStream {
  on?(event: 'error', listener: () => void): unknown;
  destroy?(): unknown;
}

/** Whether it is a stream. Other async iterables are not, such as an SDK's page, which is data too. */
export function isStream(value: unknown): value is Stream {
  if (typeof value !== 'object' || !value) return false;
  if ('getReader' in value) return typeof value.getReader === 'function';
  return Symbol.asyncIterator in value && ('pipe' in value || tagOf(value) === 'AsyncGenerator');
}

/** Keeps the failure of a Node stream from being an unhandled event. It shows when the stream is read. */
export function hold(stream: Stream): NodeStream {
  // Cast: a Node stream has these, and the others do not.
  const node = stream as NodeStream;
  node.on?.('error', ignore);
  return node;
}

/** Takes a stream over. From here on its failure is that of a read, and never an unhandled event. */
export function chunksOf(stream: Stream): Chunks {
  if ('getReader' in stream) {
    const reader = stream.getReader();
    return {
      read: () => reader.read().then(bytesOf),
      close: () => void reader.cancel().catch(ignore),
    };
  }
  const node = hold(stream);
  const iterator = stream[Symbol.asyncIterator]();
  return {
    read: () => iterator.next().then(bytesOf),
    close() {
      // The iterator alone would close only after a pending read, and not at all before the first.
      node.destroy?.();
      iterator.return?.().catch(ignore);
    },
  };
}

/** Closes a stream that will not be read. One that is locked is its reader's to close. */
export function release(stream: Stream): void {
  if (!('locked' in stream && stream.locked)) chunksOf(stream).close();
}

function bytesOf({ done, value }: { done?: boolean; value?: unknown }): Uint8Array | undefined {
  if (done) return undefined;
  if (typeof value === 'string') return new TextEncoder().encode(value);
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  throw new TypeError(`Expected a stream of bytes or text, got a chunk of type ${typeof value}`);
}
