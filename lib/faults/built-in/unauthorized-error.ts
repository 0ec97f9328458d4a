import { defineBuiltIn } from './define-built-in.js';

/** The caller has not shown who they are. */
export class UnauthorizedError
  extends /* @__PURE__ */ defineBuiltIn('Unauthorized', 'unauthorized') {}
