import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Release } from './releases.js';

export const repository = path.resolve(import.meta.dirname, '../..');

export const isInHistory = ({ commit }: Release): boolean =>
  spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: repository }).status === 0;

const readJson = (file: string): Record<string, unknown> =>
  JSON.parse(readFileSync(file, 'utf8')) as Record<string, unknown>;

function extract(commit: string, paths: string[], folder: string): void {
  const input = execFileSync('git', ['archive', commit, ...paths], {
    cwd: repository,
    maxBuffer: Infinity,
  });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x'], { cwd: folder, input });
}

/**
 * Makes a folder that looks like the release's repository, except that its package is the current
 * build. The release's own code goes into `source/`, where its specs cannot reach it by accident.
 */
export function checkOut({ version, commit }: Release): string {
  const folder = path.join(repository, 'build/released', version);
  const at = (name: string): string => path.join(folder, name);
  rmSync(folder, { recursive: true, force: true });
  extract(commit, ['spec', 'examples', 'docs', 'README.md', 'tsconfig.types.json'], folder);
  extract(commit, ['lib', 'scripts', 'package.json', 'tsconfig.json'], at('source'));

  for (const name of ['dist', 'package-lock.json', 'spec/released']) {
    rmSync(at(name), { recursive: true, force: true });
    cpSync(path.join(repository, name), at(name), { recursive: true });
  }
  symlinkSync(path.join(repository, 'node_modules'), at('node_modules'), 'junction');

  // The release's specs start its examples through its own scripts.
  const { scripts } = readJson(at('source/package.json'));
  const manifest = { ...readJson(path.join(repository, 'package.json')), scripts };
  writeFileSync(at('package.json'), JSON.stringify(manifest));

  // Without "paths", `twotrack` resolves through package.json to dist/.
  const tsconfig = {
    extends: './source/tsconfig.json',
    compilerOptions: { paths: {} },
    include: ['spec', 'examples'],
  };
  writeFileSync(at('tsconfig.json'), JSON.stringify(tsconfig));
  return folder;
}
