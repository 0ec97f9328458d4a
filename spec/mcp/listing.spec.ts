import { expect, test } from '@jest/globals';
import { body, object, only, operation, parameter, serve, toolsOf } from './fixtures.js';

const named = (...entries: [path: string, id: string][]) => ({
  paths: Object.fromEntries(entries.map(([path, id]) => [path, { get: operation(id) }])),
});

test('names are unique, plain and at most 64 characters, and each calls its own operation', async () => {
  const long = 'a'.repeat(70);
  const ids = ['list-pets', '', 'twice', 'twice', `${long}1`, `${long}2`, '获取', 'hasOwnProperty'];
  const { tools, call, seen } = await serve(
    named(...ids.map((id, index): [string, string] => [`/p${index}`, id])),
  );
  const names = tools.map(({ name }) => name);
  expect(names.slice(0, 2)).toEqual(['listPets', 'getP1']);
  for (const name of names) {
    expect(name).toMatch(/^[\w-]{1,64}$/);
    await call(name);
  }
  expect(seen.map(({ url }) => url)).toEqual(ids.map((_id, index) => `/p${index}`));
});

test('names stay when operations are reordered or added', () => {
  const namesByPath = (document: object) =>
    Object.fromEntries(toolsOf(document).tools.map(({ name, endpoint }) => [endpoint.path, name]));
  expect(namesByPath(named(['/c', 'same'], ['/b', 'same'], ['/a', 'same']))).toMatchObject(
    namesByPath(named(['/a', 'same'], ['/b', 'same'])),
  );
});

test.each([
  ['get', true, true],
  ['head', true, true],
  ['put', false, true],
  ['delete', false, true],
  ['post', false, false],
  ['patch', false, false],
])('the annotations of %s', async (method, readOnlyHint, idempotentHint) => {
  const { tools } = await serve({ paths: { '/': { [method]: operation('act') } } });
  expect(tools[0]?.annotations).toEqual({
    readOnlyHint,
    idempotentHint,
    destructiveHint: !readOnlyHint,
    openWorldHint: true,
  });
});

test('a tool is described by its summary, description, method and path', async () => {
  const { tools } = await serve(only({ summary: 'Act', description: 'Now.', deprecated: true }));
  expect(tools[0]).toMatchObject({
    title: 'Act',
    description: 'Deprecated.\n\nAct\n\nNow.\n\nPOST /act',
    inputSchema: { type: 'object', properties: {}, additionalProperties: false },
  });
});

test('the input is grouped, so one name can be in several places', async () => {
  const parameters = ['path', 'query', 'header', 'cookie'].map((where) => parameter(where, 'id'));
  const { tools, call, seen } = await serve({
    paths: { '/pets/{id}': { put: operation('act', { parameters, ...body(object({})) }) } },
  });
  expect(tools[0]?.inputSchema.required).toEqual(['path', 'body']);

  await call('act', {
    path: { id: 'a/b' },
    query: { id: 'q' },
    headers: { id: 'h' },
    cookies: { id: 'c' },
    body: { id: 1 },
  });
  expect(seen).toMatchObject([{ url: '/pets/a%2Fb?id=q', headers: { id: 'h', cookie: 'id=c' } }]);
  expect(String(seen[0]?.body)).toBe('{"id":1}');
});
