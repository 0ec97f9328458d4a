import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { proofFor } from './proof.js';

export const libraries = ['twotrack', 'neverthrow', 'better-result', 'effect'] as const;
export type Library = (typeof libraries)[number];

/** The paths of two tsconfig files. */
export interface Service {
  /** The whole service. */
  readonly project: string;
  /** Assertions on the types that are inferred in its last module. */
  readonly proof: string;
}

const compilerOptions = {
  target: 'ES2022',
  lib: ['ES2023', 'ESNext.Disposable', 'DOM'],
  types: [],
  module: 'NodeNext',
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

// This file runs from bench/build/compiler.
const sources = new URL('../../compiler/module/', import.meta.url);

/** Writes copies of a library's module, each with domain types and error codes of its own. */
export async function writeService(library: Library, modules: number): Promise<Service> {
  // Inside bench/, imports find the installed libraries.
  const folder = new URL(`../services/${library}/`, import.meta.url);
  await rm(folder, { recursive: true, force: true });

  const write = async (name: string, text: string): Promise<string> => {
    const file = new URL(name, folder);
    await mkdir(new URL('.', file), { recursive: true });
    await writeFile(file, text);
    return fileURLToPath(file);
  };
  const configure = (name: string, include: string): Promise<string> =>
    write(name, JSON.stringify({ compilerOptions, include: [include] }));
  const numbered = (text: string, number: number): string =>
    text.replaceAll('Order', `Order${number}`);

  const domain = await readFile(new URL('domain.ts', sources), 'utf8');
  const chains = await readFile(new URL(`${library}.ts`, sources), 'utf8');
  for (let number = 1; number <= modules; number++) {
    await write(`modules/${number}/domain.ts`, numbered(domain, number));
    await write(`modules/${number}/chains.ts`, numbered(chains, number));
  }
  await write('proof.ts', numbered(proofFor(library, `./modules/${modules}`), modules));
  return {
    project: await configure('tsconfig.json', 'modules'),
    proof: await configure('tsconfig.proof.json', 'proof.ts'),
  };
}
