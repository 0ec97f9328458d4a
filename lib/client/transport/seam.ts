import type { Chunks } from '../../support/streams.js';
import type { Attempt } from '../attempt.js';
import type { Progress } from '../options.js';
import type { Upload } from '../request/upload.js';

/** A body that has been checked. All but an `Upload` are the platform's own. */
export type Payload =
  string | ArrayBuffer | ArrayBufferView | Blob | FormData | URLSearchParams | Upload;

export type Report = (progress: Progress) => void;

/** One request for a transport to send. */
export interface Outgoing {
  readonly method: string;
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Payload | undefined;
  /** Set when the caller asks for the upload's progress. */
  readonly report: Report | undefined;
}

/** A response whose headers are in. Its chunks are those of the body, decompressed. */
export interface Incoming extends Chunks {
  readonly status: number;
  readonly url: string;
  header(name: string): string | null;
  /** Costly, and so made only on demand. */
  headers(): Headers;
}

/**
 * All that a transport does: it sends one request, follows no redirect where it has the choice, and
 * stops when the attempt fails. Timeouts, redirects, retries and decoding happen above it.
 */
export type Send = (outgoing: Outgoing, attempt: Attempt) => Promise<Incoming>;
