import { concatenate, type Bytes } from '../../support/bytes.js';
import { startTimer } from '../../support/timer.js';
import type { Attempt } from '../attempt.js';
import { timedOut } from '../errors/interruptions.js';
import type { Incoming } from '../transport/seam.js';

const DEFAULT_MAX_BODY_BYTES = 64 * 1024 * 1024;

/** Reads a response's body, and reports the progress. A read rejects once the attempt is over. */
export class Download {
  /** The most bytes of a body, or of an item of a stream. */
  readonly limit: number;
  private readonly total: number | undefined;
  private loaded = 0;

  constructor(
    readonly response: Incoming,
    readonly attempt: Attempt,
  ) {
    this.limit = attempt.client.maxBodyBytes ?? DEFAULT_MAX_BODY_BYTES;
    // Under an encoding, the header counts other bytes than those that are read.
    const isCounted = attempt.request.method !== 'HEAD' && !response.header('content-encoding');
    const hasBody = response.status !== 304 && response.status !== 204;
    this.total = (isCounted && hasBody && Number(response.header('content-length'))) || undefined;
  }

  /** The whole body. It is `undefined` as soon as it proves to be over the limit. */
  async whole(): Promise<Bytes | undefined> {
    const chunks: Uint8Array[] = [];
    while (Math.max(this.loaded, this.total ?? 0) <= this.limit) {
      const chunk = await this.response.read();
      this.attempt.throwIfOver();
      if (!chunk) return concatenate(chunks);
      chunks.push(chunk);
      void this.count(chunk);
    }
    return undefined;
  }

  /** Lets the attempt go on after its answer, until its reader or one of the signals ends it. */
  handOver(): void {
    const { attempt } = this;
    attempt.isStreaming = true;
    // A handler may have replaced the caller's signal.
    if (attempt.options.signal !== attempt.request.signal) attempt.watch(attempt.options.signal);
  }

  /** The next chunk of a stream. Only the wait for the server counts as idle, not that for the reader. */
  async next(): Promise<Uint8Array | undefined> {
    const { attempt } = this;
    const { idleTimeout = attempt.client.idleTimeout ?? Infinity } = attempt.options;
    const stopTimer = startTimer(idleTimeout, () => {
      attempt.fail(timedOut(attempt.request, `after ${idleTimeout} ms without data`));
    });
    const chunk = await this.response.read().finally(stopTimer);
    attempt.throwIfOver();
    if (chunk) await this.count(chunk);
    return chunk;
  }

  private count(chunk: Uint8Array): Promise<unknown> | undefined {
    const { onDownloadProgress } = this.attempt.options;
    this.loaded += chunk.length;
    if (!onDownloadProgress) return undefined;
    const progress = { loaded: this.loaded, total: this.total };
    return this.attempt.guard(() => onDownloadProgress(progress));
  }
}
