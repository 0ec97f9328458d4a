import { defineBuiltIn } from './define-built-in.js';

/** The caller is not authenticated. */
export class UnauthorizedError
  extends /* @__PURE__ */ defineBuiltIn('Unauthorized', 'unauthorized') {}
