import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { afterEach, beforeEach, jest } from '@jest/globals';
import { main } from '../../lib/cli/main.js';
import { removeFolder, temporaryFolder, writeFiles } from '../support/folders.js';
import type { Outcome } from '../support/run.js';
import { shop } from './shop.js';

/** A new folder for each test, with api.json in it. */
export let folder: string;

beforeEach(async () => {
  folder = await temporaryFolder();
  await writeFiles(folder, { 'api.json': shop });
});

afterEach(() => removeFolder(folder));

/** Runs the command line in this process, from the test's folder. Each of `more` is one argument. */
export async function twotrack(line: string, ...more: string[]): Promise<Outcome> {
  const printed = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    jest.spyOn(process[name], 'write').mockImplementation((text) => {
      printed[name] += String(text);
      return true;
    }),
  );
  const home = process.cwd();
  process.chdir(folder);
  try {
    const status = await main([...(line.match(/\S+/g) ?? []), ...more]);
    return { status, ...printed };
  } finally {
    process.chdir(home);
    for (const spy of spies) spy.mockRestore();
  }
}

/** The text of each file in the folder `out`. */
export async function output(): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  for (const name of await readdir(path.join(folder, 'out'))) {
    files[name] = await readFile(path.join(folder, 'out', name), 'utf8');
  }
  return files;
}
