import { defineBuiltIn } from '../faults/internal.js';

/** The tools cannot be served: a setting is missing or wrong, or the MCP package is not installed. */
export class SetupError extends /* @__PURE__ */ defineBuiltIn('Setup', 'internal') {}
