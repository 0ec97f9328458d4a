// Runs generated servers as processes, against the built package.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, readFile } from 'node:fs/promises';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { emitClient } from '../../lib/openapi/emit/index.js';
import { describeTools, emitServer } from '../../lib/openapi/tools/index.js';
import { reply } from '../client/loopback.js';
import { dist } from '../support/built.js';
import { compilers } from '../support/compilers.js';
import { projectFolder, removeFolder, temporaryFolder, writeFiles } from '../support/folders.js';
import { binary, repository, run, succeed } from '../support/run.js';
import { apiOf, cleanUps, connect, operation, parameter, upstream } from './fixtures.js';

const odd = '*/ " \' ` ${process.exit(7)} \\ \n \u2028 end';
const api = apiOf({
  paths: {
    '/zoo': {
      get: operation('long', {
        parameters: [parameter('query', 'a', { description: odd.repeat(99) })],
      }),
    },
    '/pets/{id}': {
      get: operation('get-pet', {
        description: odd,
        security: [{ [`token${odd}`]: [] }],
        parameters: [parameter('path', 'id'), parameter('query', odd, { enum: [odd] })],
      }),
    },
  },
  components: { securitySchemes: { [`token${odd}`]: { type: 'http', scheme: 'bearer' } } },
});
const tsconfig = (types: string[]) => ({
  compilerOptions: { strict: true, module: 'nodenext', target: 'es2022', outDir: 'out', types },
  include: ['*.ts'],
});
const generated = Object.fromEntries([...emitClient(api), ...emitServer(api, { name: odd })]);

let folder: string;

beforeAll(async () => {
  folder = await projectFolder();
  await writeFiles(folder, { ...generated, 'tsconfig.json': tsconfig(['node']) });
  await succeed('node', [compilers['7'], '--skipLibCheck'], folder);
});

afterAll(() => removeFolder(folder));

test.each([
  ['after tsc', process.execPath, 'out/server.js'],
  ['through tsx', binary('tsx'), 'server.ts'],
])('the generated server runs %s, and text stays text', async (_how, command, file) => {
  const { url, seen } = await upstream(reply(200, 'Rex'), reply(404, 'gone'));
  const env = { API_BASE_URL: url, API_AUTH_TOKEN_PROCESS_EXIT_7_END: 'sesame' };
  const { client, call } = await connect(
    new StdioClientTransport({ command, args: [file], cwd: folder, env }),
  );
  expect(client.getServerVersion()).toEqual({ name: odd, version: '1.2.3' });
  const { tools } = await client.listTools();
  expect(tools.map(({ inputSchema }) => inputSchema)).toEqual(
    describeTools(api).tools.map(({ inputSchema }) => inputSchema),
  );
  expect(tools[1]?.description).toContain(odd);

  const input = { path: { id: '1' }, query: { [odd]: odd } };
  expect(await call('getPet', input)).toMatchObject({ isError: false, text: 'Rex' });
  expect(await call('getPet', input)).toMatchObject({ isError: true, text: 'HTTP 404\ngone' });
  expect([...new URL(seen[0]!.url, url).searchParams]).toEqual([[odd, odd]]);
  expect(seen[0]?.headers.authorization).toBe('Bearer sesame');
});

test('stdout holds protocol messages alone, and the server ends with its input', async () => {
  const initialize = {
    jsonrpc: '2.0',
    id: 1,
    method: 'initialize',
    params: {
      protocolVersion: '2025-06-18',
      capabilities: {},
      clientInfo: { name: 'a', version: '1' },
    },
  };
  const { url } = await upstream();
  const child = spawn('node', ['out/server.js'], {
    cwd: folder,
    env: { ...process.env, API_BASE_URL: url },
  });
  child.stdin.write(`{"broken":1}\n${JSON.stringify(initialize)}\n`);
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += String(chunk);
    child.stdin.end();
  });
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(JSON.parse(output)).toMatchObject({ jsonrpc: '2.0', id: 1, result: {} });
});

test('without a base URL it says so, and ends with 1', async () => {
  expect(await run('node', ['out/server.js'], folder)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^The base URL is missing.*API_BASE_URL.*\n$/),
  });
});

test.each([
  ['module', compilers['7']],
  ['commonjs', compilers['6.0']],
])(
  'without the MCP package, a %s project compiles and is told what to install',
  async (type, compiler) => {
    const project = await temporaryFolder();
    cleanUps.push(() => removeFolder(project));
    await cp(dist, path.join(project, 'node_modules/twotrack/dist'), { recursive: true });
    await writeFiles(project, {
      ...generated,
      'tsconfig.json': tsconfig([]),
      'package.json': { type },
      'node_modules/twotrack/package.json': await readFile(path.join(repository, 'package.json')),
      'start.cjs': `process.env.API_BASE_URL = '${(await upstream()).url}'; import('./out/server.js');`,
    });
    await succeed('node', [compiler, '--skipDefaultLibCheck'], project);
    expect(await run('node', ['start.cjs'], project)).toEqual({
      status: 1,
      stdout: '',
      stderr:
        '@modelcontextprotocol/server is not installed. Run: npm install @modelcontextprotocol/server@2\n',
    });
  },
);
