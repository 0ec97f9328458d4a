import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { afterEach, beforeEach } from '@jest/globals';
import { dist } from '../support/built.js';
import { removeFolder, temporaryFolder, writeFiles } from '../support/folders.js';
import { run } from '../support/run.js';
import { shop } from './shop.js';

export const bin = path.join(dist, 'bin.js');

/** A new folder for each test, with api.json in it. */
export let folder: string;

beforeEach(async () => {
  folder = await temporaryFolder();
  await writeFiles(folder, { 'api.json': shop });
});

afterEach(() => removeFolder(folder));

export const twotrack = (line: string) => run('node', [bin, ...(line.match(/\S+/g) ?? [])], folder);

/** The text of each file in the folder `out`. */
export async function output(): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  for (const name of await readdir(path.join(folder, 'out'))) {
    files[name] = await readFile(path.join(folder, 'out', name), 'utf8');
  }
  return files;
}
