import { defineBuiltIn } from '../../faults/built-in/define-built-in.js';

/** The request could not be built: its URL, a header, its body or an option is bad. */
export class RequestError extends /* @__PURE__ */ defineBuiltIn('Request', 'internal') {}
