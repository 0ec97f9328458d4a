import { ignore } from './ignore.js';
import { tagOf } from './tag.js';

/** A web stream or an async iterable, such as a Node stream. Its reader must close it. */
export type Stream = ReadableStream<unknown> | AsyncIterable<unknown>;

/** The bytes of a stream, read on demand. */
export interface Chunks {
  /** Returns the next bytes, or `undefined` at the end. */
  read(): Promise<Uint8Array | undefined>;
  /** Closes the source at once, even during a read. A second call does nothing. */
  close(): void;
}

interface NodeStream {
  on?(event: 'error', listener: () => void): unknown;
  destroy?(): unknown;
}

/** Whether `chunksOf` can read a value: a web stream or any async iterable. */
export function isChunkSource(value: unknown): value is Stream {
  if (typeof value !== 'object' || !value) return false;
  return 'getReader' in value || Symbol.asyncIterator in value;
}

/**
 * Whether a value is certainly a stream: a web stream, a Node stream or an async generator. Other
 * async iterables may be data too, such as a page of results from an SDK.
 */
export function isStream(value: unknown): value is Stream {
  if (!isChunkSource(value)) return false;
  if ('getReader' in value) return typeof value.getReader === 'function';
  return 'pipe' in value || tagOf(value) === 'AsyncGenerator';
}

/** Prevents an unhandled `error` event on a Node stream. The next read throws the error instead. */
export function deferErrors(stream: Stream): NodeStream {
  // Cast: these methods are optional, and only a Node stream has them.
  const node = stream as NodeStream;
  node.on?.('error', ignore);
  return node;
}

/** Takes ownership of a stream. If the stream fails, `read` rejects and no event goes unhandled. */
export function chunksOf(stream: Stream): Chunks {
  if ('getReader' in stream) {
    const reader = stream.getReader();
    return {
      read: () => reader.read().then(bytesOf),
      close: () => void reader.cancel().catch(ignore),
    };
  }
  const node = deferErrors(stream);
  const iterator = stream[Symbol.asyncIterator]();
  return {
    read: () => iterator.next().then(bytesOf),
    close() {
      // `return()` alone waits for a pending read, and does nothing before the first read.
      node.destroy?.();
      iterator.return?.().catch(ignore);
    },
  };
}

/** Closes a stream that will not be read. A locked stream is left for its reader to close. */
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
