import { createRequire } from 'node:module';
import type typescript from 'typescript';
import { Result } from '../../core/index.js';
import { MigrationError } from '../migration-error.js';

export type Compiler = typeof typescript;

/** TypeScript 7 has no API to call, so a project on it has 6 under another name. */
const NAMES = ['typescript', 'typescript-6', '@typescript/typescript6'];

/** The project's own TypeScript. */
export function loadCompiler(config: string): Result<Compiler, MigrationError> {
  const load = createRequire(config);
  const versions = NAMES.map(
    (name) =>
      // Cast: npm installs no package without a version.
      Result.try(() => (load(`${name}/package.json`) as { version: string }).version).value,
  );
  const name = NAMES.find((_, index) => /^(5\.[4-9]|6\.)/.test(versions[index] ?? ''));
  // Cast: that is what the package is.
  if (name !== undefined) return Result.ok(load(name) as Compiler);
  const [own] = versions;
  const advice =
    own === undefined
      ? 'The project has no TypeScript. Run: npm install --save-dev typescript@6'
      : `This needs TypeScript 5.4 to 6, and the project has ${own}. Add 6 beside it: npm install --no-save typescript-6@npm:typescript@6`;
  return Result.err(new MigrationError(advice));
}
