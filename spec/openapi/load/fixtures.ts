import path from 'node:path';
import { afterEach, beforeEach } from '@jest/globals';
import { loadDocument, type LoadOptions } from '../../../lib/openapi/load/index.js';
import { removeFolder, temporaryFolder, writeFiles } from '../../support/folders.js';

export let folder: string;

beforeEach(async () => {
  folder = await temporaryFolder();
});

afterEach(() => removeFolder(folder));

export const document = (fields: object = {}) => ({
  openapi: '3.1.0',
  info: { title: 'Shop', version: '1' },
  ...fields,
});

export const withSchemas = (schemas: object) => document({ components: { schemas } });

/** Writes the files and loads the first. */
export async function load(files: Record<string, unknown>, options?: LoadOptions) {
  await writeFiles(folder, files);
  return loadDocument(path.join(folder, Object.keys(files)[0]!), options);
}

export const withoutFolder = (text: string) => text.replaceAll(folder + path.sep, '');

export const loaded = async (...call: Parameters<typeof load>) =>
  (await load(...call)).orThrow().document;

export const refusal = async (...call: Parameters<typeof load>) =>
  withoutFolder((await load(...call)).unwrapErr().message);
