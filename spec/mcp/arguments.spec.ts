import { expect, test } from '@jest/globals';
import { describeTools } from '../../lib/openapi/index.js';
import { read } from '../openapi/cases/read.js';
import { body, object, only, operation, parameter, serve } from './fixtures.js';

const serveCase = async (name: string) => serve(describeTools(await read(name).unwrap()));
const int64 = { type: 'integer', format: 'int64' };
const ID = '9007199254740993';

test('an int64 takes a string of digits, which is sent exactly in a path, a query and a body', async () => {
  const parameters = [
    parameter('path', 'id', int64),
    parameter('query', 'after', { type: 'integer' }),
  ];
  const fields = object({
    ids: { type: 'array', items: int64 },
    text: { type: 'string', format: 'int64' },
  });
  const { call, seen, tools } = await serve({
    paths: { '/u/{id}': { post: operation('act', { parameters, ...body(fields) }) } },
  });
  await call('act', {
    path: { id: ID },
    query: { after: ID },
    body: { ids: [ID, '-1', 2], text: ID },
  });
  expect([seen[0]?.url, String(seen[0]?.body)]).toEqual([
    `/u/${ID}?after=${ID}`,
    `{"ids":[${ID},-1,2],"text":"${ID}"}`,
  ]);
  expect(JSON.stringify(tools[0]?.inputSchema)).toContain('["integer","string"]');
});

test.each([
  [2 ** 53, 'string of digits'],
  ['1e3', 'must match'],
  ['007', 'must match'],
])('the id %p is refused', async (id, advice) => {
  const { call, seen } = await serveCase('mcp-int64');
  expect(await call('getNote', { query: { id } })).toMatchObject({
    isError: true,
    text: expect.stringContaining(advice),
  });
  expect(seen).toEqual([]);
});

test('a large float is sent, and a large number of no declared type is not', async () => {
  const { call } = await serve(only(body(object({ mass: { type: 'number' } }))));
  expect((await call('act', { body: { mass: 6e24 } })).isError).toBe(false);
  expect((await call('act', { body: { id: 6e18 } })).text).toContain('data/body/id is too large');
});

test('every array has items, and a parameter its example', async () => {
  const { tools } = await serveCase('mcp-arguments');
  expect(tools[0]?.inputSchema.properties?.query).toMatchObject({
    properties: { ids: { items: {} }, pair: { items: {} }, filter: { examples: ["name eq 'x'"] } },
  });
});

test('JSON text is parsed where an object is expected, and stays text where that is', async () => {
  const { call, seen } = await serveCase('mcp-arguments');
  await call('addThing', { query: '{"limit":5,"filter":"[1]"}', body: '{"a":"{}"}' });
  expect([seen[0]?.url, String(seen[0]?.body)]).toEqual([
    '/things?limit=5&filter=%5B1%5D',
    '{"a":"{}"}',
  ]);
});

test('an error names the unknown property, and lists the allowed values', async () => {
  const { call } = await serveCase('mcp-arguments');
  const { text } = await call('addThing', { query: { limt: 5, color: 'blue' } });
  expect(text).toContain('unknown: "limt"; known: "limit"');
  expect(text).toContain('("red", "green")');
});

test('a body with a file goes as multipart, and a query that is one parameter is taken whole', async () => {
  const photos = await serveCase('json-and-multipart-file');
  await photos.call('photosCreate', { body: { image: { base64: 'cG5n' } } });
  expect(photos.seen[0]?.headers['content-type']).toMatch(/^multipart/);
  const books = await serveCase('query-method');
  await books.call('listBooks', { query: { author: 'a' } });
  expect(books.seen[0]?.url).toBe('/books?author=a');
});
