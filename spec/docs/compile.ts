import path from 'node:path';
import { compilers } from '../support/compilers.js';
import { temporaryFolder, writeFiles } from '../support/folders.js';
import { repository, run, type Outcome } from '../support/run.js';

/** Compiles modules against the built package, in a folder that the caller removes. */
export async function compile(
  modules: Record<string, string>,
  options: object = {},
): Promise<{ folder: string; compilation: Outcome }> {
  // Inside the repository, where `twotrack` and the development dependencies resolve.
  const folder = await temporaryFolder(path.join(repository, 'build'));
  await writeFiles(folder, {
    ...modules,
    'tsconfig.json': {
      extends: '../../tsconfig.json',
      compilerOptions: { paths: {}, noEmit: false, inlineSourceMap: true, ...options },
      include: ['*.ts'],
    },
  });
  return { folder, compilation: await run('node', [compilers['7'], '--pretty', 'false'], folder) };
}
