import type { AbortedError, TimeoutError, UnexpectedError } from '../../faults/index.js';
import type { DecodeError } from './decode-error.js';
import type { NetworkError } from './network-error.js';
import type { RequestError } from './request-error.js';
import type { ResponseError } from './response-error.js';

/** Every way in which a call can fail, told apart by `code`. */
export type HttpError<ErrorBody = unknown> =
  | ResponseError<ErrorBody | undefined>
  | NetworkError
  | TimeoutError
  | AbortedError
  | DecodeError
  | RequestError
  | UnexpectedError;

/** Every way in which an item of a stream can fail. All but `Decode` end the stream. */
export type StreamError = Exclude<HttpError, { readonly code: 'Response' }>;
