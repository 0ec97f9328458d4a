// Generates code from an OpenAPI document. Only the command line uses it, so it has no entry point.
export { emitClient } from './emit/index.js';
export { VALIDATOR } from './emit/validation.js';
export { loadDocument } from './load/index.js';
export type { Api } from './model.js';
export { normalise } from './normalise/index.js';
export { describeTools, emitServer, servedFrom } from './tools/index.js';
