// What the command line uses. This folder has no entry point.
export { diffOf } from './diff.js';
export { planMigration, type Migration } from './plan.js';
export { writeAll } from './project/files.js';
export type { Note } from './rewriter.js';
