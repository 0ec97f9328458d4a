import type { AbortedError, TimeoutError, UnexpectedError } from '../../faults/index.js';
import type { DecodeError } from './decode-error.js';
import type { NetworkError } from './network-error.js';
import type { RequestError } from './request-error.js';
import type { ResponseError } from './response-error.js';

/** The errors that a call can fail with. Use `code` to tell them apart. */
export type HttpError<ErrorBody = unknown> =
  | ResponseError<ErrorBody | undefined>
  | NetworkError
  | TimeoutError
  | AbortedError
  | DecodeError
  | RequestError
  | UnexpectedError;

/** The errors that an item of a stream can fail with. All except `Decode` end the stream. */
export type StreamError = Exclude<HttpError, { readonly code: 'Response' }>;
