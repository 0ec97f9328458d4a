import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { repository } from './run.js';

export const temporaryFolder = (parent = tmpdir()) => mkdtemp(path.join(parent, 'twotrack-'));

/** A temporary folder inside the repository, where `twotrack` and the development dependencies resolve. */
export async function projectFolder(): Promise<string> {
  const parent = path.join(repository, 'build');
  await mkdir(parent, { recursive: true });
  return temporaryFolder(parent);
}

export const removeFolder = (folder: string) => rm(folder, { recursive: true, force: true });

/** Writes files by relative path, with their folders. Anything but text or bytes is written as JSON. */
export async function writeFiles(folder: string, files: Record<string, unknown>): Promise<void> {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(file, isRaw ? content : JSON.stringify(content, undefined, 2));
  }
}
