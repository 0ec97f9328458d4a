import { defineBuiltIn } from './define-built-in.js';

/** The caller is known, but may not do this. */
export class ForbiddenError extends /* @__PURE__ */ defineBuiltIn('Forbidden', 'forbidden') {}
