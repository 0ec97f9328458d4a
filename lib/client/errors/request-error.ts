import { defineBuiltIn, messageOf } from '../../faults/internal.js';

/** The request could not be built: its URL, a header, its body or an option is bad. */
export class RequestError extends /* @__PURE__ */ defineBuiltIn('Request', 'internal') {}

/** The error for whatever kept a request from being built. */
export function refused(thrown: unknown): RequestError {
  return new RequestError(messageOf(thrown));
}
