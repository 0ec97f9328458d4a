import type { AsyncResult, Result } from '../core/index.js';
import type { HttpError } from './errors/http-error.js';

/** A body that is sent without conversion. A web or Node stream can be sent only once. */
export type RequestBody =
  | string
  | ArrayBuffer
  | ArrayBufferView
  | Blob
  | FormData
  | URLSearchParams
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>;

/** A request as plain immutable data. To change it, a handler passes a copy to `next`. */
export interface ClientRequest {
  /** The method, in upper case. */
  readonly method: string;
  /** The absolute URL, including the query. */
  readonly url: string;
  /** The headers, by lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
  /** The body, or a function that creates a body for each attempt. */
  readonly body: RequestBody | (() => RequestBody | PromiseLike<RequestBody>) | undefined;
  /** The caller's signal. */
  readonly signal: AbortSignal | undefined;
  /** The time limit of each attempt, in milliseconds. */
  readonly timeout: number;
}

/** A successful response. */
export interface ClientResponse<Body = unknown> {
  /** The status: from 200 to 299, or a 3xx under `redirect: 'manual'`. */
  readonly status: number;
  /** The response's headers. */
  readonly headers: Headers;
  /** The final URL, after redirects. `request` always sets it, but a handler may omit it. */
  readonly url?: string;
  /** The decoded body. */
  readonly body: Body;
}

/** Sends a request through the remaining handlers. */
export type Next = (request: ClientRequest) => AsyncResult<ClientResponse, HttpError>;

/** The Result of a call. */
export type CallResult = Result<ClientResponse, HttpError>;

/**
 * Middleware that wraps every call. It may change the request or the Result, and may call `next`
 * any number of times.
 */
export type Handler = (request: ClientRequest, next: Next) => CallResult | PromiseLike<CallResult>;
