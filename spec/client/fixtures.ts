import path from 'node:path';
import { afterEach } from '@jest/globals';
import { succeed } from '../support/run.js';
import { listen, type Responder } from './loopback.js';
import { createClient } from './transport.js';

const running: (() => void)[] = [];
afterEach(() => {
  for (const close of running.splice(0)) close();
});

/** A server for this test, and a client of it. */
export async function serve(...responders: Responder[]) {
  const { url, seen, close } = await listen(...responders);
  running.push(close);
  return { url, seen, api: createClient({ baseUrl: url }) };
}

/** A one-shot body. */
export const streamOf = (text: string) => new Blob([text]).stream();

/** Runs a file of `programs/` outside Jest's sandbox, and gives the JSON that it prints. */
export async function runProgram(name: string) {
  const file = path.join(import.meta.dirname, 'programs', `${name}.ts`);
  const output = await succeed(process.execPath, ['--expose-gc', '--import', 'tsx', file]);
  return JSON.parse(output) as Record<string, unknown>;
}
