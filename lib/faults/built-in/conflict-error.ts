import { defineBuiltIn } from './define-built-in.js';

/** The request clashes with the current state, such as a name already taken. */
export class ConflictError extends /* @__PURE__ */ defineBuiltIn('Conflict', 'conflict') {}
