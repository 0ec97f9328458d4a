import { compilers } from './compilers.js';
import { writeFiles } from './folders.js';
import { run, type Outcome } from './run.js';

/** The options that compile against the built package, and emit modules to run. */
export const AGAINST_BUILD = { paths: {}, noEmit: false, inlineSourceMap: true };

/** Writes modules into a `projectFolder`, and compiles them with the repository's options and these. */
export async function compile(
  folder: string,
  modules: Record<string, string>,
  compilerOptions: object,
): Promise<Outcome> {
  await writeFiles(folder, {
    ...modules,
    'tsconfig.json': { extends: '../../tsconfig.json', compilerOptions, include: ['*.ts'] },
  });
  return run('node', [compilers['7'], '--pretty', 'false'], folder);
}
