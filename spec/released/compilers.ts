import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Failure } from './corrections.js';
import { node } from './node.js';
import { PRIVATE_IMPORT, type Selection } from './selection.js';

/** A message of the compiler, with its indented lines. */
const DIAGNOSTIC = /^((?:spec|examples)\/.+?)\((\d+),\d+\): error (.*(?:\n .*)*)\n/gm;

async function compile(
  folder: string,
  compiler: string,
  base: string,
  files: readonly string[],
): Promise<Failure[]> {
  if (files.length === 0) return [];
  const version = path.basename(folder);
  const project = `${compiler}.${base}`;
  // `npm test` checks the declarations themselves.
  const compilerOptions = { skipLibCheck: true };
  const tsconfig = { extends: `./${base}`, compilerOptions, files, include: [] };
  writeFileSync(path.join(folder, project), JSON.stringify(tsconfig));
  const { succeeded, stdout, stderr } = await node(
    [`node_modules/${compiler}/bin/tsc`, '--project', project, '--pretty', 'false'],
    folder,
  );
  const printed = stdout.replaceAll('\r', '');
  if (!succeeded && (printed === '' || printed.replace(DIAGNOSTIC, '') !== '')) {
    return [{ file: `${version}/${project}`, message: stdout + stderr }];
  }
  const failures = [...printed.matchAll(DIAGNOSTIC)].map(([, file, line, message]) => ({
    file: `${version}/${file!}`,
    place: `line ${line!}`,
    message: `${compiler}: ${message!}`,
  }));
  // A spec that imports private types can run, but cannot be compiled.
  const uncompilable = failures.filter(
    ({ message }) => message.includes('TS2307') && PRIVATE_IMPORT.test(message),
  );
  return failures.filter(({ file }) => !uncompilable.some((other) => other.file === file));
}

/** Compiles a checkout's type specs on each supported TypeScript, and its other files on the fastest. */
export async function checkTypes(
  folder: string,
  { specs, typeSpecs, examples }: Selection,
): Promise<Failure[]> {
  const failures = await Promise.all([
    ...['typescript-5.4', 'typescript', 'typescript-7'].map((compiler) =>
      compile(folder, compiler, 'tsconfig.types.json', typeSpecs),
    ),
    compile(folder, 'typescript-7', 'tsconfig.json', [...specs, ...examples]),
  ]);
  return failures.flat();
}
