import type { Chunks } from '../../support/streams.js';
import type { Attempt } from '../attempt.js';
import type { ProgressReporter, Upload } from '../request/upload.js';

/** A validated body. Every type here except `Upload` belongs to the platform. */
export type Payload =
  string | ArrayBuffer | ArrayBufferView | Blob | FormData | URLSearchParams | Upload;

/** One request for a transport to send. */
export interface Outgoing {
  readonly method: string;
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Payload | undefined;
  /** Reports the upload's progress. It is set only if the caller passed `onUploadProgress`. */
  readonly report: ProgressReporter | undefined;
}

/** A response whose headers have arrived. Its chunks are the decompressed body. */
export interface Incoming extends Chunks {
  readonly status: number;
  readonly url: string;
  header(name: string): string | null;
  /** Returns all the headers. Creating them is expensive, so prefer `header`. */
  headers(): Headers;
}

/**
 * The interface of a transport. It sends one request, and stops when the attempt fails. It follows
 * no redirect unless the platform forces it to. The client handles timeouts, redirects, retries and
 * decoding.
 */
export type Send = (outgoing: Outgoing, attempt: Attempt) => Promise<Incoming>;
