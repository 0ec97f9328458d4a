import { defineBuiltIn, describe } from '../../faults/internal.js';
import { isError } from '../../support/is-error.js';

/** The request could not be built: its URL, a header, its body or an option is bad. */
export class RequestError extends /* @__PURE__ */ defineBuiltIn('Request', 'internal') {}

/** The error for whatever kept a request from being built. */
export function refused(thrown: unknown): RequestError {
  return new RequestError(isError(thrown) ? thrown.message : describe(thrown));
}
