import { writeFileSync } from 'node:fs';
import { mkdir, readFile, symlink } from 'node:fs/promises';
import path from 'node:path';
import { afterAll } from '@jest/globals';
import { encodeChanges, planMigration } from '../../lib/migrate/index.js';
import { removeFolder, temporaryFolder, writeFiles } from '../support/folders.js';
import { repository, succeed } from '../support/run.js';

const folders: string[] = [];
afterAll(() => Promise.all(folders.map(removeFolder)));

export const compilerOptions = {
  strict: true,
  module: 'esnext',
  moduleResolution: 'bundler',
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  skipLibCheck: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
};

/** A project with the real neverthrow, the built twotrack and a compiler. */
export async function createProject(files: Record<string, unknown>, compiler = 'typescript') {
  const folder = await temporaryFolder();
  folders.push(folder);
  await writeFiles(folder, {
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions, include: ['src'] },
    'src/globals.d.ts':
      'declare const console: { log(...all: unknown[]): void }; declare function setTimeout(run: (value?: unknown) => void, time: number): void;',
    ...files,
  });
  await mkdir(path.join(folder, 'node_modules'), { recursive: true });
  const installed = (name: string) => path.join(repository, 'node_modules', name);
  const links = {
    neverthrow: installed('neverthrow'),
    expect: installed('expect'),
    rxjs: installed('rxjs'),
    typescript: installed(compiler),
    twotrack: repository,
  };
  for (const [name, target] of Object.entries(links))
    await symlink(target, path.join(folder, 'node_modules', name), 'junction');

  const plan = () => planMigration(path.join(folder, 'tsconfig.json'), () => undefined);
  return {
    folder,
    plan,
    read: (name: string) => readFile(path.join(folder, name), 'utf8'),
    run: (name: string) => succeed(process.execPath, [installed('tsx/dist/cli.mjs'), name], folder),
    /** Writes the changes, and gives what is left to do. */
    migrate() {
      const { changes, notes, errorsBefore, errorsAfter } = plan().unwrap();
      for (const [file, bytes] of encodeChanges(changes)) writeFileSync(file, bytes);
      return {
        errorsBefore,
        errorsAfter,
        notes: notes.map(({ file, line, message }) => `${path.basename(file)}:${line} ${message}`),
      };
    },
  };
}
