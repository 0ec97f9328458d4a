import { defineBuiltIn } from './define-built-in.js';

/** Something was thrown that nobody planned for; it is the `cause`. */
export class UnexpectedError extends /* @__PURE__ */ defineBuiltIn('Unexpected', 'internal') {}
