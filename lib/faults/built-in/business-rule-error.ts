import { defineBuiltIn } from './define-built-in.js';

/** The request is well formed, but a rule of the domain forbids it. */
export class BusinessRuleError
  extends /* @__PURE__ */ defineBuiltIn('BusinessRule', 'businessRule') {}
