// Moves a project from neverthrow. Only the command line uses it, so it has no entry point.
export { diffOf } from './diff.js';
export { planMigration, type Migration } from './plan.js';
export { encodeChanges } from './project/files.js';
export type { Note } from './rewriter.js';
