import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';

export interface Cost {
  readonly seconds: number;
  readonly mebibytes: number;
}

export type Generator = 'twotrack' | 'openapi-typescript';

/** The script of a package's command of the same name. */
function binOf(name: Generator): string {
  // This file runs from bench/build/openapi.
  const folder = fileURLToPath(new URL(`../../node_modules/${name}`, import.meta.url));
  // Both packages list their commands by name.
  const { bin } = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')) as {
    bin: Record<Generator, string>;
  };
  return path.join(folder, bin[name]);
}

/** Runs a generator into an empty folder, and throws unless its output names every route. */
export async function generate(
  name: Generator,
  document: string,
  routes: readonly string[],
): Promise<Cost> {
  const folder = await mkdtemp(path.join(tmpdir(), 'twotrack-'));
  const output = path.join(folder, 'index.ts');
  try {
    const cost = await measure([
      binOf(name),
      ...(name === 'twotrack' ? ['openapi', document, '--out', folder] : [document, '-o', output]),
    ]);
    const code = await readFile(output, 'utf8');
    const missing = routes.find((route) => !code.includes(JSON.stringify(route)));
    if (missing !== undefined) throw new Error(`${name} generated nothing for ${missing}`);
    return cost;
  } finally {
    await rm(folder, { recursive: true });
  }
}

async function measure(command: readonly string[]): Promise<Cost> {
  const probe = new URL('peak-memory.js', import.meta.url).href;
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', probe, ...command], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  let log = '';
  let kibibytes = '';
  child.stderr?.on('data', (chunk) => (log += String(chunk)));
  child.stdio[3]?.on('data', (chunk) => (kibibytes += String(chunk)));
  await once(child, 'close');
  const seconds = (performance.now() - start) / 1000;
  if (child.exitCode !== 0 || !kibibytes) throw new Error(`${command.join(' ')} failed:\n${log}`);
  return { seconds, mebibytes: Number(kibibytes) / 1024 };
}

/** The seconds from starting `twotrack mcp --serve` until a client holds all of its tools. */
export async function serve(document: string, expected: number): Promise<number> {
  // It stands in for the real host that the document names.
  const api = createServer((_, response) => response.writeHead(501).end());
  await once(api.listen(0, '127.0.0.1'), 'listening');
  // Only a server on a pipe has a string for its address.
  const baseUrl = `http://127.0.0.1:${(api.address() as AddressInfo).port}`;
  const client = new Client({ name: 'bench', version: '1.0.0' });
  const transport = new StdioClientTransport({
    command: process.execPath,
    args: [binOf('twotrack'), 'mcp', document, '--serve', '--base-url', baseUrl],
    stderr: 'ignore',
  });
  try {
    const start = performance.now();
    await client.connect(transport);
    const { tools } = await client.listTools();
    const seconds = (performance.now() - start) / 1000;
    if (tools.length !== expected) throw new Error(`${tools.length} tools, not ${expected}`);
    return seconds;
  } finally {
    await client.close();
    api.close();
  }
}
