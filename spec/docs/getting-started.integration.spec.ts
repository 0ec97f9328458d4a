// Builds the service of "Getting started" from the page's own files, and runs it as the page says.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { compilers } from '../support/compilers.js';
import { projectFolder, removeFolder, writeFiles } from '../support/folders.js';
import { repository, succeed } from '../support/run.js';
import { blocksOf } from './blocks.js';

const PAGE = 'docs/getting-started.md';
const text = readFileSync(path.join(repository, PAGE), 'utf8').replaceAll('\r\n', '\n');
const blocks = blocksOf(PAGE, text, 'service');
const shownAs = (language: string) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, one]) => one!);
const [configuration, problem] = shownAs('json');

let folder: string;
let port: string;
let server: ChildProcess | undefined;

async function freePort(): Promise<string> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const address = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return String(address.port);
}

beforeAll(async () => {
  folder = await projectFolder();
  port = await freePort();
  const files = blocks.map(({ source }): [string, string] => [
    /\/\/ (\S+)/.exec(source)![1]!,
    source.trimStart().replaceAll('3000', port),
  ]);
  await writeFiles(folder, { ...Object.fromEntries(files), 'tsconfig.json': configuration });
  await succeed('node', [compilers['6.0']], folder);

  const started = spawn('node', ['dist/server.js'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  server = started;
  await Promise.race([once(started.stdout, 'data'), once(started, 'exit')]);
});

afterAll(async () => {
  if (server?.kill()) await once(server, 'exit');
  await removeFolder(folder);
});

test('the route answers with the problem shown', async () => {
  const response = await fetch(`http://127.0.0.1:${port}/orders`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: /^curl .* -d '(.*)'$/m.exec(text)![1]!,
  });
  expect(await response.json()).toEqual({
    ...(JSON.parse(problem!) as object),
    traceId: expect.any(String),
  });
});

test('the client prints what it says', async () => {
  const printed = await succeed('node', ['dist/client.js'], folder);
  expect(printed.trimEnd().split('\n')).toEqual(blocks.flatMap(({ prints }) => prints));
});

test('the trail is the one shown, but for its spacing and its folder', async () => {
  const printed = await succeed('node', ['--enable-source-maps', 'dist/trail.js'], folder);
  const wordsOf = (output: string) => output.replaceAll(folder, '…').trim().split(/\s+/);
  expect(wordsOf(printed)).toEqual(wordsOf(shownAs('text')[0]!));
});
