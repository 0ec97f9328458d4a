import type { AsyncResult, Result } from '../core/index.js';
import type { HttpError } from './errors/http-error.js';

/** What can be sent as it is. A stream, web or Node, can be sent only once. */
export type RequestBody =
  | string
  | ArrayBuffer
  | ArrayBufferView
  | Blob
  | FormData
  | URLSearchParams
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>;

/** A request as plain immutable data. A handler passes on a changed copy. */
export interface ClientRequest {
  /** The method, in capitals. */
  readonly method: string;
  /** The whole URL. */
  readonly url: string;
  /** The headers, by lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
  /** The body, or a function that makes one for each attempt. */
  readonly body: RequestBody | (() => RequestBody | PromiseLike<RequestBody>) | undefined;
  /** The caller's signal. */
  readonly signal: AbortSignal | undefined;
  /** Milliseconds for each attempt. */
  readonly timeout: number;
}

/** A successful answer. */
export interface ClientResponse<Body = unknown> {
  /** The status: from 200 to 299, or a 3xx under `redirect: 'manual'`. */
  readonly status: number;
  /** The response's headers. */
  readonly headers: Headers;
  /** The URL that answered, after redirects. `request` always gives it; a handler's own answer need not. */
  readonly url?: string;
  /** The decoded body. */
  readonly body: Body;
}

/** Sends a request through the remaining handlers. */
export type Next = (request: ClientRequest) => AsyncResult<ClientResponse, HttpError>;

/** What a call comes to. */
export type CallResult = Result<ClientResponse, HttpError>;

/** Stands around every call: it may change the request or the answer, and call `next` any number of times. */
export type Handler = (request: ClientRequest, next: Next) => CallResult | PromiseLike<CallResult>;
