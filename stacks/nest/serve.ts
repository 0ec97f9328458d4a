import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { afterAll, beforeAll, expect } from '@jest/globals';
import { AGAINST_BUILD, compile } from '../../spec/support/compile.js';

/** Compiles files of this folder into a project, as a Nest app's own build would. */
export async function compileApp(folder: string, names: string[]): Promise<void> {
  const sources: Record<string, string> = {};
  for (const name of names) sources[name] = await readFile(new URL(name, import.meta.url), 'utf8');
  const options = { ...AGAINST_BUILD, verbatimModuleSyntax: false, emitDecoratorMetadata: true };
  expect(await compile(folder, sources, options)).toMatchObject({ status: 0, stdout: '' });
}

/** Runs an app during the enclosing `describe`. The returned function returns the line that it printed. */
export function serveApp(folder: string, args: string[]): () => string {
  let server: ChildProcessWithoutNullStreams;
  let printed: string;

  beforeAll(async () => {
    server = spawn('node', args, { cwd: folder });
    server.stderr.pipe(process.stderr);
    const exited = once(server, 'exit').then(() => Promise.reject(new Error('Nest did not start')));
    printed = String((await Promise.race([once(server.stdout, 'data'), exited]))[0]).trim();
  });
  afterAll(async () => {
    if (server.kill()) await once(server, 'exit');
  });
  return () => printed;
}
