import { concatenate, type Bytes } from '../../support/bytes.js';
import { startTimer } from '../../support/timer.js';
import type { Attempt } from '../attempt.js';
import { timedOut } from '../errors/interruptions.js';
import { isEncodingFailure } from '../transport/content-encoding.js';
import type { Incoming } from '../transport/seam.js';
import { reasonOf } from '../transport/transport-error.js';
import { undecodable } from './failures.js';
import { Pieces } from './pieces.js';

const DEFAULT_MAX_BODY_BYTES = 64 * 1024 * 1024;

/** Reads a response's body, and reports the progress. A read rejects once the attempt is over. */
export class Download {
  /** The size limit in bytes of a body, or of one item of a stream. */
  readonly limit: number;
  /** Whether the method and the status allow a body. */
  readonly hasBody: boolean;
  private readonly total: number | undefined;
  private loaded = 0;

  constructor(
    readonly response: Incoming,
    readonly attempt: Attempt,
  ) {
    this.limit = attempt.client.maxBodyBytes ?? DEFAULT_MAX_BODY_BYTES;
    this.hasBody = attempt.request.method !== 'HEAD' && ![204, 205, 304].includes(response.status);
    // With a content encoding, `content-length` counts the compressed bytes, not the bytes read.
    const hasLength = this.hasBody && !response.header('content-encoding');
    this.total = (hasLength && Number(response.header('content-length'))) || undefined;
  }

  /**
   * Reads the complete body. Returns `undefined` as soon as the body is known to exceed the limit.
   */
  async readAll(): Promise<Bytes | undefined> {
    const chunks = new Pieces<Uint8Array>(concatenate);
    while (Math.max(this.loaded, this.total ?? 0) <= this.limit) {
      const chunk = await this.read();
      this.attempt.throwIfOver();
      // Cast: no transport reads into shared memory.
      if (!chunk) return chunks.take() as Bytes;
      chunks.push(chunk);
      void this.count(chunk);
    }
    return undefined;
  }

  /** Keeps the attempt open after it returns a stream, until the reader or a signal ends it. */
  keepOpen(): void {
    const { attempt } = this;
    attempt.isStreaming = true;
    // A handler may have replaced the caller's signal.
    if (attempt.options.signal !== attempt.request.signal) attempt.watch(attempt.options.signal);
  }

  /** Reads the next chunk of a stream. Only time spent waiting for the server counts as idle. */
  async next(): Promise<Uint8Array | undefined> {
    const { attempt } = this;
    const { idleTimeout = attempt.client.idleTimeout ?? Infinity } = attempt.options;
    const stopTimer = startTimer(idleTimeout, () => {
      attempt.fail(timedOut(attempt.request, `after ${idleTimeout} ms without data`));
    });
    const chunk = await this.read().finally(stopTimer);
    attempt.throwIfOver();
    if (chunk) await this.count(chunk);
    return chunk;
  }

  private async read(): Promise<Uint8Array | undefined> {
    try {
      return await this.response.read();
    } catch (thrown) {
      throw isEncodingFailure(thrown) ? undecodable(this, '', reasonOf(thrown)) : thrown;
    }
  }

  private count(chunk: Uint8Array): Promise<unknown> | undefined {
    const { onDownloadProgress } = this.attempt.options;
    this.loaded += chunk.length;
    if (!onDownloadProgress) return undefined;
    const progress = { loaded: this.loaded, total: this.total };
    return this.attempt.guard(() => onDownloadProgress(progress));
  }
}
