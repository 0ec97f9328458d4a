import { defineBuiltIn } from './define-built-in.js';

/** Text or data is not in the format it should have. */
export class ParseError extends /* @__PURE__ */ defineBuiltIn('Parse', 'validation') {}
