import { defineBuiltIn } from './define-built-in.js';

/** An unplanned exception occurred; the thrown value is the `cause`. */
export class UnexpectedError extends /* @__PURE__ */ defineBuiltIn('Unexpected', 'internal') {}
