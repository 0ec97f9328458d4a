import { defineBuiltIn } from './define-built-in.js';

/** The work did not finish in time. */
export class TimeoutError extends /* @__PURE__ */ defineBuiltIn('Timeout', 'timeout') {}
