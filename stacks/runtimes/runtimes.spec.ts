import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { dist } from '../../spec/support/built.js';
import { removeFolder, writeFiles } from '../../spec/support/folders.js';
import { succeed } from '../../spec/support/run.js';
import { installed, NODE_24, stackProject } from '../project.js';

Object.assign(process.env, { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' });

const server = createServer((request, response) => {
  if (request.url === '/moved') response.writeHead(302, { location: '/' }).end();
  else if (request.url === '/missing') response.writeHead(404).end();
  else
    void text(request).then((body) =>
      response
        .setHeader('content-type', 'application/json')
        .end(JSON.stringify([body, request.headers['content-length'] ?? null])),
    );
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

const folder = await stackProject();
const entryPoints = [path.join(import.meta.dirname, 'suite.ts')];
await build({ entryPoints, outdir: folder, tsconfigRaw: {} });

// A client that was generated with --validate. The server's list starts with a string.
const listOf = (type: string) => {
  const content = { 'application/json': { schema: { type: 'array', prefixItems: [{ type }] } } };
  return { get: { operationId: type, responses: { 200: { description: 'A list', content } } } };
};
const paths = { '/string': listOf('string'), '/integer': listOf('integer') };
await writeFiles(folder, {
  'api.json': { openapi: '3.1.0', info: { title: 'Echo', version: '1' }, paths },
});
await succeed(
  'node',
  [path.join(dist, 'bin.js'), 'openapi', 'api.json', '--validate', '--out', 'api'],
  folder,
);
await build({
  absWorkingDir: folder,
  entryPoints: ['api/index.ts'],
  outfile: 'api.js',
  bundle: true,
  packages: 'external',
  format: 'esm',
  tsconfigRaw: {},
});

await writeFiles(folder, {
  'all.js': `import { createApi } from './api.js';
    import { runSuite as runShared } from './suite.js';
    export async function runSuite(baseUrl) {
      const api = createApi({ baseUrl });
      const validated = [(await api.string()).isOk, (await api.integer()).error?.code];
      return { ...(await runShared(baseUrl)), validated };
    }`,
  'main.js': `import { runSuite } from './all.js';
    console.log(JSON.stringify(await runSuite('${origin}')));`,
  'worker.js': `import { runSuite } from './all.js';
    export default { fetch: async () => Response.json(await runSuite('${origin}')) };`,
  'miniflare.js': `import { Miniflare } from 'miniflare';
    const worker = new Miniflare({
      modules: true, scriptPath: 'bundle.js', host: '127.0.0.1', cf: false,
      compatibilityDate: '2025-06-01', compatibilityFlags: process.argv.slice(2),
    });
    console.log(await (await worker.dispatchFetch('http://localhost/')).text());
    await worker.dispose();`,
});
await build({
  absWorkingDir: folder,
  entryPoints: ['worker.js'],
  outfile: 'bundle.js',
  bundle: true,
  format: 'esm',
  tsconfigRaw: {},
});

afterAll(async () => {
  server.close();
  await removeFolder(folder);
});

/** A runtime's program in the package for this platform, as no install script has put it in place. */
const programIn = (scope: string, file: string) =>
  installed(`${scope}/${readdirSync(installed(scope))[0] ?? ''}/${file}`);

test.each([
  ['this Node', process.execPath, ['main.js']],
  ['Node 24', NODE_24, ['main.js']],
  ['Bun', programIn('@oven', 'bin/bun'), ['--no-install', 'main.js']],
  ['Deno', programIn('@deno', 'deno'), ['run', '--allow-net=127.0.0.1', '--allow-env', 'main.js']],
  ['workerd', process.execPath, ['miniflare.js']],
  ['workerd with nodejs_compat', process.execPath, ['miniflare.js', 'nodejs_compat']],
])('the suite passes on %s', async (_name, command, parameters) => {
  expect(JSON.parse(await succeed(command, parameters, folder))).toEqual({
    generator: 4,
    traverse: [1, 2],
    stack: ['UnexpectedError: boom', 'at'],
    json: 'Parse',
    stored: true,
    plain: 'odd',
    problem: [404, 'application/problem+json'],
    content: 'abc',
    retry: 1,
    timeout: 'Timeout',
    posted: ['[1]', '3'],
    redirected: ['', null],
    refused: 'Response',
    uploadedText: [['hello', '5'], 5],
    uploadedStream: [['hello', null], 5],
    flows: [['halving', 'failed', 2]],
    validated: [true, 'Decode'],
  });
});

test('under jsdom, mockFetch says what is missing', async () => {
  await writeFiles(folder, {
    'page.js': `import { mockFetch } from 'twotrack/testing'; mockFetch({});`,
    'jsdom.js': `import { readFileSync } from 'node:fs';
      import { JSDOM } from 'jsdom';
      try { new JSDOM('', { runScripts: 'outside-only' }).window.eval(readFileSync('page.bundle.js', 'utf8')); }
      catch (error) { console.log(error.message); }`,
  });
  await build({
    absWorkingDir: folder,
    entryPoints: ['page.js'],
    outfile: 'page.bundle.js',
    bundle: true,
    tsconfigRaw: {},
  });

  expect(await succeed('node', ['jsdom.js'], folder)).toMatch(
    /needs the globals Request, Response.*jsdom/,
  );
});
