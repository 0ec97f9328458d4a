// What the command line uses. This folder has no entry point.
export { emitClient } from './emit/index.js';
export { loadDocument } from './load/index.js';
export type { Api } from './model.js';
export { normalise } from './normalise/index.js';
export { describeTools, emitServer, servedFrom } from './tools/index.js';
