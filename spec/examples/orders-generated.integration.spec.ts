// The built command's client and MCP server, against the running orders service.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { buildApp } from '../../examples/orders-service/app.js';
import { connect } from '../mcp/fixtures.js';
import { dist } from '../support/built.js';
import { compilers } from '../support/compilers.js';
import { projectFolder, removeFolder, writeFiles } from '../support/folders.js';
import { repository, succeed } from '../support/run.js';

const command = path.join(dist, 'bin.js');
const document = path.join(repository, 'examples/orders-service/openapi.yaml');
const order = { email: 'ada@example.com', country: 'FR', items: [{ sku: 'tea', quantity: 2 }] };
const app = buildApp({ token: 'secret' });
let baseUrl: string;
let folder: string;
let manual: string;

beforeAll(async () => {
  baseUrl = await app.listen({ host: '127.0.0.1', port: 0 });
  folder = await projectFolder();
  await succeed('node', [command, 'mcp', document, '--out', 'api'], folder);
  manual = /```ts generated\n(.*?)```/s.exec(await readFile('docs/openapi.md', 'utf8'))![1]!;
  await writeFiles(folder, {
    'manual.ts': manual.replace('createApi({', `createApi({ baseUrl: '${baseUrl}',`),
    'program.ts': `
      import { createApi } from './api/index.js';
      const serverVariables = { port: '${new URL(baseUrl).port}' };
      const api = createApi({ auth: { token: 'secret' }, serverVariables });
      const { id, total } = await api.placeOrder({ body: ${JSON.stringify(order)} }).unwrap();
      const listed = await api.listOrders({ query: { email: '${order.email}' } }).unwrap();
      const stranger = await createApi({ serverVariables }).cancelOrder({ path: { id } }).unwrapErr();
      const cancelled = await api.cancelOrder({ path: { id } });
      const gone = await api.getOrder({ path: { id } }).unwrapErr();
      console.log(total, listed.length, stranger.code === 'Response' && stranger.status, String(cancelled));
      if (gone.code === 'Response' && gone.status === 404) console.log(gone.body?.code);`,
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        module: 'nodenext',
        target: 'es2022',
        types: ['node'],
        skipLibCheck: true,
      },
    },
  });
  await succeed('node', [compilers['7']], folder);
});

afterAll(() => Promise.all([app.close(), removeFolder(folder)]));

test('the client places, lists and cancels an order', async () => {
  expect(await succeed('node', ['--dns-result-order=ipv4first', 'program.js'], folder)).toBe(
    '900 1 401 Ok(undefined)\nOrderNotFound\n',
  );
});

test("the manual's example prints what it says", async () => {
  expect(await succeed('node', ['manual.js'], folder)).toBe(
    `${/\/\/ => (.*)/.exec(manual)![1]!}\n`,
  );
});

test.each([
  ['generated', ['api/server.js']],
  ['served', [command, 'mcp', document, '--serve']],
])('the %s MCP server places an order, and reports a refusal', async (_kind, args) => {
  const env = { API_BASE_URL: baseUrl, API_AUTH_TOKEN: 'secret' };
  const { client, call } = await connect(
    new StdioClientTransport({
      command: process.execPath,
      args,
      cwd: folder,
      env,
      stderr: 'ignore',
    }),
  );
  expect((await client.listTools()).tools).toHaveLength(6);
  expect(await call('placeOrder', { body: order })).toMatchObject({
    isError: false,
    text: expect.stringContaining('"total":900'),
  });
  expect(await call('placeOrder', { body: { ...order, country: 'AQ' } })).toMatchObject({
    isError: true,
    text: expect.stringMatching(/422.*Undeliverable/s),
  });
});
