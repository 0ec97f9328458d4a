import { defineBuiltIn, messageOf } from '../../faults/internal.js';

/** The request could not be built, because its URL, a header, its body or an option is invalid. */
export class RequestError extends /* @__PURE__ */ defineBuiltIn('Request', 'internal') {}

/** Converts a value that was thrown while building a request to a `RequestError`. */
export function toRequestError(thrown: unknown): RequestError {
  return new RequestError(messageOf(thrown));
}
