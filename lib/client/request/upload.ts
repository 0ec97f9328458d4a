import type { AsyncResult } from '../../core/index.js';
import { describe } from '../../faults/internal.js';
import {
  chunksOf,
  hold,
  isStream,
  release,
  type Chunks,
  type Stream,
} from '../../support/streams.js';
import type { Attempt } from '../attempt.js';
import { RequestError } from '../errors/request-error.js';
import type { Report } from '../transport/seam.js';
import { titleOf } from './title.js';

/** Small enough for smooth progress, and as much as a socket takes at once. */
const SLICE_BYTES = 65_536;

/** The streams that an attempt has taken. Read again, one would pass for an empty body. */
const taken = /* @__PURE__ */ new WeakSet();

/** Keeps a stream that was given as a body from the start of a call, and closes it if no attempt takes it. */
export function owning<T, E>(body: unknown, run: () => AsyncResult<T, E>): AsyncResult<T, E> {
  if (!isStream(body)) return run();
  hold(body);
  return run().finally(() => {
    if (taken.has(body)) return;
    taken.add(body);
    release(body);
  });
}

/** A stream to send. Its attempt closes it, and fails with a `Request` error if it does. */
export class Upload {
  private readonly source: Chunks;

  constructor(
    stream: Stream,
    private readonly attempt: Attempt,
  ) {
    if (isUsed(stream)) throw new TypeError('The body is a stream that has been read already');
    // Any other async iterable starts anew each time.
    if (isStream(stream) || 'next' in stream) taken.add(stream);
    this.source = chunksOf(stream);
    attempt.own(() => {
      this.source.close();
    });
  }

  /** Counts each slice as it is asked for, which is when the socket has room for it. */
  async *slices(total?: number, report?: Report): AsyncGenerator<Uint8Array, undefined> {
    let loaded = 0;
    for (let bytes; (bytes = await this.read());) {
      for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
        const slice = bytes.subarray(start, start + SLICE_BYTES);
        loaded += slice.length;
        report?.({ loaded, total });
        yield slice;
      }
    }
  }

  private async read(): Promise<Uint8Array | undefined> {
    const { attempt } = this;
    const bytes = await this.source.read().catch((cause: unknown) => {
      const message = `${titleOf(attempt.request)} could not read its body: ${describe(cause)}`;
      attempt.fail(new RequestError(message, { cause }));
      return undefined;
    });
    // A source that was closed ends as if it were whole, and the server must not think so.
    attempt.throwIfOver();
    return bytes;
  }
}

function isUsed(stream: Stream): boolean {
  if (taken.has(stream) || ('readableEnded' in stream && stream.readableEnded)) return true;
  if (!(stream instanceof ReadableStream)) return false;
  try {
    // Only this can tell that a web stream has been read from.
    return !new Response(stream).body;
  } catch {
    return true;
  }
}
