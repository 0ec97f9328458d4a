import path from 'node:path';
import { repository } from './run.js';

// Called by path, because all three packages name their command `tsc`.
const compilerIn = (name: string) => path.join(repository, 'node_modules', name, 'bin/tsc');

/** The script of each supported TypeScript version, to be run by Node. */
export const compilers = {
  '5.4': compilerIn('typescript-5.4'),
  '6.0': compilerIn('typescript'),
  '7': compilerIn('typescript-7'),
};

/** A flag for Node that spares a long compilation much garbage collection. */
export const LARGE_YOUNG_HEAP = '--max-semi-space-size=64';
