import { describe, expect, test } from '@jest/globals';
import { normalise } from '../../../lib/openapi/normalise/index.js';
import { apiOf, json, namesOf, object, operationOf, ref, string } from './fixtures.js';

const query = (name: string, rest = {}) => ({ name, in: 'query', schema: string, ...rest });

describe('parameters', () => {
  test("an operation's own override its path's, by name and location", () => {
    const parameters = [query('id'), { name: 'id', in: 'path' }, { name: 'X-Key', in: 'header' }];
    const own = [query('id', { required: true }), { name: 'x-key', in: 'header' }];
    const [get] = apiOf({
      paths: { '/{id}': { parameters, get: { parameters: own } } },
    }).operations;
    expect(get!.parameters.map((one) => [one.in, one.name, one.required])).toEqual([
      ['query', 'id', true],
      ['path', 'id', true],
      ['header', 'x-key', false],
    ]);
  });

  test('the path decides which path parameters there are', () => {
    const api = apiOf({
      paths: { '/{a}/{a}#{c}': { get: { parameters: [{ name: 'b', in: 'path' }] } } },
    });
    expect(api.operations[0]!.parameters).toMatchObject([
      { name: 'a', required: true, schema: string },
    ]);
    expect(api.warnings).toEqual([
      '#/paths/~1{a}~1{a}#{c}/get/parameters/0: ignored, as the path has no {b}',
      '#/paths/~1{a}~1{a}#{c}/get: {a} has no parameter, and is taken as a string',
    ]);
  });

  test.each([
    [{ style: 'form', explode: true }, {}],
    [
      { explode: false, allowReserved: true },
      { explode: false, allowReserved: true },
    ],
    [{ style: 'pipeDelimited', explode: false }, { style: 'pipeDelimited' }],
    [{ style: 'deepObject', explode: true }, { style: 'deepObject' }],
    [{ style: 'matrix' }, {}],
    [{ in: 'header', explode: true, allowReserved: true }, { explode: true }],
    [{ schema: undefined, ...json(string) }, { contentType: 'application/json' }],
  ])('%j has the encoding %j', (declared, encoding) => {
    expect(operationOf({ parameters: [query('a', declared)] }).parameters[0]!.encoding).toEqual(
      encoding,
    );
  });

  test('what the client sends by itself is no parameter', () => {
    const parameters = ['Accept', 'Authorization', 'x-key', 'no name', 'kept'].map((name) => ({
      name,
      in: 'header',
    }));
    const securitySchemes = {
      key: { type: 'apiKey', in: 'header', name: 'X-Key' },
      token: { type: 'oauth2' },
    };
    const operation = operationOf(
      { parameters, security: [{ key: [], token: [] }] },
      { components: { securitySchemes } },
    );
    expect(operation.parameters.map(({ name }) => name)).toEqual(['kept']);
  });
});

test('references may stand for paths, operations, parameters and text', () => {
  const api = apiOf({
    paths: { '/a b': { $ref: '#/x-parts/item' } },
    'x-parts': {
      item: { get: { $ref: '#/x-parts/a~1b%20c' } },
      'a/b c': {
        description: { $ref: '#/x-parts/100%' },
        parameters: [{ $ref: '#/x-parts/alias/0', description: 'Own' }],
      },
      '100%': 'Shared',
      alias: { $ref: '#/x-parts/list' },
      list: [query('a', { description: 'Other' })],
    },
  });
  expect(api.warnings).toEqual([]);
  expect(api.operations).toMatchObject([
    { method: 'GET', description: 'Shared', parameters: [{ name: 'a', description: 'Own' }] },
  ]);
});

test('servers: the first counts, and an operation names its own only if that differs', () => {
  const variables = { port: { default: 8080, enum: [8080, 80] }, unused: { default: 'x' } };
  const servers = [{ url: '//localhost:{port}/{base}', variables }, { url: '/second' }];
  const files = [{ url: '/files/{port}', variables }];
  const api = apiOf({ servers, paths: { '/': { servers: files, get: {}, put: { servers } } } });
  expect([...api.server!.variables]).toEqual([
    ['port', { default: '8080', enum: ['8080', '80'] }],
    ['base', { default: '{base}' }],
  ]);
  expect(api.operations.map(({ server }) => server?.url)).toEqual(['/files/{port}', undefined]);
  expect(api.warnings).toContain('#/servers/0/variables/base: the server variable has no default');
});

test('security is inherited, overridden and cut down to what can be sent', () => {
  const securitySchemes = {
    oauth: { type: 'oauth2', description: 'Sign in' },
    basic: { type: 'http', scheme: 'Basic' },
    key: { type: 'apiKey', in: 'cookie', name: 'id' },
    tls: { type: 'mutualTLS' },
  };
  const put = { security: [{ key: [], tls: [] }, { missing: [] }, {}] };
  const api = apiOf({
    components: { securitySchemes },
    security: [{ oauth: ['read'], basic: [] }],
    paths: { '/': { get: {}, put, post: { security: [] } } },
  });
  expect(Object.fromEntries(api.securitySchemes)).toEqual({
    oauth: { type: 'bearer', description: 'Sign in' },
    basic: { type: 'basic' },
    key: securitySchemes.key,
  });
  expect(api.operations.map(({ security }) => security)).toEqual([
    [['oauth', 'basic']],
    [['key'], []],
    [],
  ]);
  expect(api.warnings).toHaveLength(4);
});

describe('selection', () => {
  const document = {
    paths: {
      '/pets': {
        get: { operationId: 'list', tags: ['pets'], responses: { 200: json(ref('Pet')) } },
        post: { operationId: 'add', tags: ['pets'] },
      },
      '/health': { head: { tags: ['system'] } },
    },
    components: { schemas: { Unused: string, Tag: string, Pet: object({ tag: ref('Tag') }) } },
  };

  test.each([
    [{}, 'GET POST HEAD', 'Unused Tag Pet'],
    [{ tags: ['pets'] }, 'GET POST', 'Tag Pet'],
    [{ operations: ['add', 'HEAD /health'] }, 'POST HEAD', ''],
    [{ tags: ['system'], operations: ['add'] }, 'POST HEAD', ''],
    [{ readOnly: true }, 'GET HEAD', 'Tag Pet'],
  ])('%j keeps %s', (selection, methods, names) => {
    const api = apiOf(document, selection);
    expect(api.operations.map(({ method }) => method).join(' ')).toBe(methods);
    expect(namesOf(api).join(' ')).toBe(names);
  });

  test.each([
    [{ tags: ['pet'] }, 'Unknown tag "pet". Known tags: pets, system.'],
    [
      { operations: ['a', 'b'] },
      'Unknown operations "a", "b". Known operations: list, add, HEAD /health.',
    ],
  ])('%j is an error', (selection, message) => {
    expect(normalise(document, selection)).toMatchObject({ error: { code: 'Document', message } });
  });
});

describe('a loosely written document', () => {
  test('has no operation in an extension, or where a method holds text', () => {
    const api = apiOf({ paths: { 'x-draft': { get: {} }, '/a': { get: 'soon', put: {} } } });
    expect(api.operations).toMatchObject([{ method: 'PUT', path: '/a' }]);
    expect(api.warnings).toContain('#/paths/~1a/get: ignored, as it is not an operation');
  });

  test('may give one tag in place of a list', () => {
    const paths = { '/a': { get: { tags: 'pets' }, put: {} } };
    expect(apiOf({ paths }, { tags: ['pets'] }).operations).toMatchObject([{ method: 'GET' }]);
  });

  test('says so when a tag is asked for and it has none', () => {
    expect(() => apiOf({ paths: { '/a': { get: {} } } }, { tags: ['pets'] })).toThrow(
      'Unknown tag "pets". There are none.',
    );
  });

  test.each([
    { type: 'http', scheme: 'digest' },
    { type: 'apiKey', in: 'body', name: 'key' },
  ])('is warned of the security scheme %j, which no call can send', (odd) => {
    const api = apiOf({ components: { securitySchemes: { odd } } });
    expect(api.securitySchemes.size).toBe(0);
    expect(api.warnings).toEqual([expect.stringContaining('#/components/securitySchemes/odd')]);
  });

  test("keeps the usable choices of a server's variable", () => {
    const servers = [{ url: '/{stage}', variables: { stage: { enum: [null, 'live', 2] } } }];
    expect(apiOf({ servers }).server?.variables.get('stage')).toEqual({
      default: 'live',
      enum: ['live', '2'],
    });
  });
});
