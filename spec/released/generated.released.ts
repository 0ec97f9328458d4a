// The release's own command generates a client and an MCP server, which run on the current build.
import { writeFile } from 'node:fs/promises';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { buildApp } from '../../examples/orders-service/app.js';
import { compileAsUser, printedBy, printedByRelease } from './node.js';

const order = { email: 'ada@example.com', country: 'FR', items: [{ sku: 'tea', quantity: 2 }] };
const app = buildApp({ token: 'secret' });
const baseUrl = await app.listen({ host: '127.0.0.1', port: 0 });
let complaints: string;

const program = `import { createApi, type Order } from './index.js';
const baseUrl = '${baseUrl}';
const api = createApi({ baseUrl, auth: { token: 'secret' } });
const { id, total }: Order = await api.placeOrder({ body: ${JSON.stringify(order)} }).unwrap();
const listed = await api.listOrders({ query: { email: '${order.email}' } }).unwrap();
const stranger = await createApi({ baseUrl }).cancelOrder({ path: { id } }).unwrapErr();
const cancelled = await api.cancelOrder({ path: { id } });
const gone = await api.getOrder({ path: { id } }).unwrapErr();
console.log(JSON.stringify({
  total,
  listed: listed.length,
  stranger: stranger.code === 'Response' && stranger.status,
  cancelled: cancelled.isOk,
  gone: gone.code === 'Response' && gone.status === 404 && gone.body?.code,
}));`;

beforeAll(async () => {
  const document = 'examples/orders-service/openapi.yaml';
  await printedByRelease('source/lib/cli/bin.ts', 'mcp', document, '--out', 'api');
  await writeFile('api/program.ts', program);
  complaints = await compileAsUser('api/program.ts', 'api/server.ts');
});

afterAll(() => app.close());

test('the generated code compiles', () => {
  expect(complaints).toBe('');
});

test('the client places, lists and cancels an order', async () => {
  expect(JSON.parse(await printedBy(['api/program.js'], '.'))).toEqual({
    total: 900,
    listed: 1,
    stranger: 401,
    cancelled: true,
    gone: 'OrderNotFound',
  });
});

test('the MCP server places an order, and reports a refusal', async () => {
  const client = new Client({ name: 'spec', version: '1' });
  const place = (body: object) => client.callTool({ name: 'placeOrder', arguments: { body } });
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: ['api/server.js'],
      env: { API_BASE_URL: baseUrl, API_AUTH_TOKEN: 'secret' },
      stderr: 'ignore',
    }),
  );
  try {
    expect((await place(order)).content[0]).toMatchObject({
      text: expect.stringContaining('"total":900'),
    });
    expect(await place({ ...order, country: 'AQ' })).toMatchObject({
      isError: true,
      content: [{ text: expect.stringMatching(/422.*Undeliverable/s) }],
    });
  } finally {
    await client.close();
  }
});
