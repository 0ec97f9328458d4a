import { cp, mkdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { blocksOf } from '../spec/docs/blocks.js';
import { temporaryFolder, writeFiles } from '../spec/support/folders.js';
import { repository } from '../spec/support/run.js';

export const installed = (file: string) => path.join(import.meta.dirname, 'node_modules', file);

export const NODE_24 =
  process.env.NODE_24 ?? path.join(import.meta.dirname, 'build/node-24/bin/node');

/** A temporary project beside this folder's packages. It has a copy of twotrack, since a link would find the root's peers. */
export async function stackProject(type = 'module'): Promise<string> {
  const parent = path.join(import.meta.dirname, 'build');
  await mkdir(parent, { recursive: true });
  const folder = await temporaryFolder(parent);
  await writeFiles(folder, { 'package.json': { name: 'project', private: true, type } });
  for (const name of ['package.json', 'dist']) {
    const copy = path.join(folder, 'node_modules/twotrack', name);
    await cp(path.join(repository, name), copy, { recursive: true });
  }
  return folder;
}

/** The blocks of a page that have a note. The default page is "In your stack". */
export async function recipes(note: string, page = 'docs/stacks.md') {
  return blocksOf(page, await readFile(path.join(repository, page), 'utf8'), note);
}
