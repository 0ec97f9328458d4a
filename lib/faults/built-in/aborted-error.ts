import { defineBuiltIn } from './define-built-in.js';

/** The work was cancelled; the signal's reason is the `cause`. */
export class AbortedError extends /* @__PURE__ */ defineBuiltIn('Aborted', 'aborted') {}
