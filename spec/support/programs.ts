import path from 'node:path';
import { build } from 'esbuild';
import { projectFolder, removeFolder } from './folders.js';
import { repository, succeed } from './run.js';

/**
 * Runs a TypeScript file outside Jest's sandbox, against the sources in `lib/`, and returns what it
 * prints. A bundle starts several times faster than a loader that compiles module by module.
 */
export async function runFromSource(file: string): Promise<string> {
  const folder = await projectFolder();
  try {
    const outfile = path.join(folder, 'main.js');
    await build({
      entryPoints: [file],
      outfile,
      tsconfig: path.join(repository, 'tsconfig.json'),
      bundle: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      target: 'node20',
      keepNames: true,
      sourcemap: true,
    });
    return await succeed(process.execPath, ['--expose-gc', '--enable-source-maps', outfile]);
  } finally {
    await removeFolder(folder);
  }
}

/** Runs a program of `spec/`, such as `core/programs/printing`, and returns the JSON that it prints. */
export async function runProgram(name: string) {
  const output = await runFromSource(path.join(repository, 'spec', `${name}.ts`));
  return JSON.parse(output) as Record<string, unknown>;
}
