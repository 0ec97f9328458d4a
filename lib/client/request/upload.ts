import type { AsyncResult } from '../../core/index.js';
import { describe } from '../../faults/internal.js';
import {
  chunksOf,
  deferErrors,
  isStream,
  release,
  type Chunks,
  type Stream,
} from '../../support/streams.js';
import type { Attempt } from '../attempt.js';
import { RequestError } from '../errors/request-error.js';
import type { Progress } from '../options.js';
import { describeRequest } from './describe-request.js';

export type ProgressReporter = (progress: Progress) => void;

/** A slice is small enough for smooth progress, and as large as a socket accepts at once. */
const SLICE_BYTES = 65_536;

/** The streams that an attempt has consumed. A second read would look like an empty body. */
const consumed = /* @__PURE__ */ new WeakSet();

/** Runs a call. If the body is a stream that no attempt consumes, closes it when the call ends. */
export function withBodyCleanup<T, E>(
  body: unknown,
  run: () => AsyncResult<T, E>,
): AsyncResult<T, E> {
  if (!isStream(body)) return run();
  deferErrors(body);
  return run().finally(() => {
    if (consumed.has(body)) return;
    consumed.add(body);
    release(body);
  });
}

/** A stream to send. The attempt closes it, and fails with a `Request` error if reading fails. */
export class Upload {
  private readonly source: Chunks;

  constructor(
    stream: Stream,
    private readonly attempt: Attempt,
  ) {
    if (isConsumed(stream)) throw new TypeError('The body is a stream that has been read already');
    // Other async iterables restart on each iteration, so they can be sent again.
    if (isStream(stream) || 'next' in stream) consumed.add(stream);
    this.source = chunksOf(stream);
    attempt.own(() => {
      this.source.close();
    });
  }

  /** Yields the body in slices. A slice counts as progress when the socket asks for it. */
  async *slices(total?: number, report?: ProgressReporter): AsyncGenerator<Uint8Array, undefined> {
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
      const message = `${describeRequest(attempt.request)} could not read its body: ${describe(cause)}`;
      attempt.fail(new RequestError(message, { cause }));
      return undefined;
    });
    // A closed source looks like a complete one. Throwing keeps the server from accepting a
    // truncated body.
    attempt.throwIfOver();
    return bytes;
  }
}

function isConsumed(stream: Stream): boolean {
  if (consumed.has(stream) || ('readableEnded' in stream && stream.readableEnded)) return true;
  if (!(stream instanceof ReadableStream)) return false;
  try {
    // Only the `Response` constructor can tell whether a web stream has been read from.
    return !new Response(stream).body;
  } catch {
    return true;
  }
}
