import { accessSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { repository } from './run.js';

export const dist = path.join(repository, 'dist');

// This fails early without a build, and shows `environment.js` that the spec needs one.
accessSync(path.join(dist, 'index.js'));

/** Loads both builds of an entry point. They are built from the sources that `Exports` describes. */
export async function builtCopies<Exports>(
  output: string,
): Promise<Record<'esm' | 'cjs', Exports>> {
  return {
    esm: (await import(path.join(dist, `${output}.js`))) as Exports,
    cjs: createRequire(import.meta.url)(path.join(dist, `${output}.cjs`)) as Exports,
  };
}
