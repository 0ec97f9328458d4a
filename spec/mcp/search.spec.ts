import { expect, test } from '@jest/globals';
import { McpServer } from '@modelcontextprotocol/server';
import { registerTools, type ToolOptions } from 'twotrack/mcp';
import { describeTools } from '../../lib/openapi/index.js';
import { apiOf, body, object, operation, parameter, serve, toolsOf } from './fixtures.js';

const id = [parameter('path', 'id', { type: 'integer', format: 'int64' })];
const policy = {
  content: { 'application/json': { schema: object({ holder: { type: 'string' } }) } },
};
const nested = (depth: number): object =>
  depth === 0 ? { description: 'x'.repeat(5000) } : object({ inner: nested(depth - 1) });
const document = {
  paths: {
    '/policies': {
      get: operation('listPolicies', { responses: { 200: policy } }),
      post: operation('createPolicy', body(nested(6))),
    },
    '/policies/{id}': { delete: operation('DELETE_POLICY', { parameters: id, tags: ['danger'] }) },
    '/a': { get: operation('fetchSIPAddress', { summary: 'Where a telephone lives' }) },
    '/b': {
      get: operation('b', { tags: ['Billing'], description: 'Sums up the transcriptions.' }),
    },
  },
};
const searched = (options: ToolOptions = {}) =>
  serve(describeTools(apiOf(document), undefined, true), { search: true, ...options });

test('there are three tools, under 4 kB', async () => {
  const { tools } = await searched();
  expect(tools.map(({ name }) => name)).toEqual([
    'searchOperations',
    'describeOperation',
    'callOperation',
  ]);
  expect(JSON.stringify(tools).length).toBeLessThan(4000);
});

test.each([
  ['which policies are there', 'listPolicies'],
  ['add a policy', 'createPolicy'],
  ['remove policy', 'deletePOLICY'],
  ['sip addresses', 'fetchSIPAddress'],
  ['telephones', 'fetchSIPAddress'],
  ['billing', 'b'],
  ['transcript', 'b'],
  ['zebra', undefined],
])('the first for "%s" is %s', async (query, name) => {
  const { text } = await (await searched()).call('searchOperations', { query });
  expect((JSON.parse(text) as { name: string }[])[0]?.name).toBe(name);
});

test('an operation is described with its input and what it returns, to a depth that fits', async () => {
  const { call } = await searched({ maxAnswerLength: 2000 });
  const describe = async (name: string) =>
    JSON.parse((await call('describeOperation', { name })).text) as unknown;
  expect(await describe('listPolicies')).toMatchObject({
    input: { type: 'object' },
    returns: { properties: { holder: {} } },
  });
  expect(await describe('createPolicy')).toMatchObject({
    note: expect.stringContaining('depth'),
    input: { required: ['body'] },
  });
});

test('a call is checked and sent like that of its own tool', async () => {
  const { call, seen } = await searched();
  const remove = (given: unknown) =>
    call('callOperation', { name: 'deletePOLICY', arguments: given });
  await remove('{"path":{"id":"9007199254740993"}}');
  expect([await remove({}), await remove({ path: { id: 2 ** 60 } })]).toMatchObject([
    { isError: true },
    { isError: true },
  ]);
  expect(seen.map(({ url }) => url)).toEqual(['/policies/9007199254740993']);
});

test.each(['danger', 'DELETE_POLICY', 'deletePOLICY', 'DELETE /policies/{id}'])(
  'what is excluded as %s cannot be found or called',
  async (name) => {
    const { call } = await searched({ exclude: [name] });
    expect((await call('searchOperations', { query: 'delete policy' })).text).not.toContain(
      'deletePOLICY',
    );
    expect((await call('callOperation', { name: 'deletePOLICY' })).text).toMatch(
      /no operation "deletePOLICY". Similar: \w+Polic/,
    );
  },
);

test('an exclusion that matches nothing is refused', () => {
  const server = new McpServer({ name: 'spec', version: '1' });
  const { error } = registerTools(server, toolsOf(document), {
    baseUrl: 'http://api.invalid',
    exclude: ['dangr'],
  });
  expect(error?.message).toContain('"dangr"');
});

test('with a name that is taken, registerTools gives an Err and adds none', () => {
  const server = new McpServer({ name: 'spec', version: '1' });
  const register = (exclude: string[]) =>
    registerTools(server, toolsOf(document), { baseUrl: 'http://api.invalid', exclude });
  server.registerTool('b', {}, () => ({ content: [] }));
  expect(register([]).error).toMatchObject({
    code: 'Setup',
    message: expect.stringContaining('Tool b'),
  });
  expect(register(['b']).isOk).toBe(true);
});

test('a summary does not repeat the route, and is left out if there is nothing else to say', async () => {
  const { call } = await searched();
  const first = async (query: string) =>
    (JSON.parse((await call('searchOperations', { query })).text) as object[])[0];
  expect(await first('remove policy')).toEqual({
    name: 'deletePOLICY',
    route: 'DELETE /policies/{id}',
  });
  expect(await first('billing')).toMatchObject({ summary: 'Sums up the transcriptions.' });
});
