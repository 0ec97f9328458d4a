import { defineBuiltIn } from './define-built-in.js';

/** What was asked for does not exist. */
export class NotFoundError extends /* @__PURE__ */ defineBuiltIn('NotFound', 'notFound') {}
