import { expect, jest, test } from '@jest/globals';
import { describeTools } from '../../lib/openapi/tools/index.js';
import {
  apiOf,
  body,
  object,
  only,
  operation,
  parameter,
  ref,
  serve,
  toolsOf,
} from './fixtures.js';

const times = <T>(length: number, make: (index: number) => T) =>
  Array.from({ length }, (_item, index) => make(index));
const schemasOf = (count: number, make: (index: number) => object) => ({
  schemas: Object.fromEntries(times(count, (index) => [`S${index}`, make(index)])),
});

test('references without a cycle are inlined', async () => {
  const schemas = { Pair: object({ a: ref('Id'), b: ref('Id') }), Id: { type: 'integer' } };
  const { tools } = await serve(only(body(ref('Pair')), { schemas }));
  expect(tools[0]?.inputSchema).toEqual({
    type: 'object',
    properties: { body: object({ a: { type: 'integer' }, b: { type: 'integer' } }) },
    required: ['body'],
    additionalProperties: false,
  });
});

const propertiesOf = (document: object) =>
  toolsOf({ ...document, openapi: '3.1.0' }).tools[0]?.inputSchema.properties;

test('a parameter is listed with its description, and its schema as an object', () => {
  const parameters = [
    { in: 'query', name: 'any', schema: true, description: 'Anything', deprecated: true },
    { in: 'query', name: 'none', schema: false },
    parameter('query', 'never', ref('Never')),
  ];
  expect(propertiesOf(only({ parameters }, { schemas: { Never: false } }))).toHaveProperty(
    'query.properties',
    { any: { description: 'Anything', deprecated: true }, none: { not: {} }, never: { not: {} } },
  );
});

test('a file keeps its description, and may be null', async () => {
  const photo = { type: ['string', 'null'], format: 'binary', description: 'A portrait' };
  const { tools, call } = await serve(only(body(object({ photo }), 'multipart/form-data')));
  expect(tools[0]?.inputSchema).toHaveProperty(
    'properties.body.properties.photo.description',
    'A portrait',
  );
  expect((await call('act', { body: { photo: null } })).isError).toBe(false);
  expect((await call('act', { body: { photo: 'text' } })).isError).toBe(true);
});

test('a complaint about a large union is cut short', async () => {
  const oneOf = times(200, (index) => ({ type: 'object', required: [`property${index}`] }));
  const { call } = await serve(only(body({ oneOf })));
  const { text } = await call('act', { body: {} });
  expect(text).toMatch(/property0.*…$/s);
  expect(text.length).toBeLessThan(4200);
});

test('a cycle goes under $defs, and is checked at any depth', async () => {
  const schemas = { 'A b': object({ id: { type: 'integer' }, next: ref('A%20b') }) };
  const { tools, call } = await serve(only(body(ref('A%20b')), { schemas }));
  expect(tools[0]?.inputSchema.properties).toEqual({ body: { $ref: '#/$defs/A_b' } });
  expect((await call('act', { body: { next: { next: { id: 1 } } } })).isError).toBe(false);
  expect((await call('act', { body: { next: { next: { id: 'x' } } } })).text).toContain(
    'body/next/next/id must be integer',
  );
});

test('a schema that doubles at each level stays small and exact', async () => {
  const components = schemasOf(41, (index) =>
    index < 40 ? object({ a: ref(`S${index + 1}`), b: ref(`S${index + 1}`) }) : { type: 'integer' },
  );
  const { tools, call } = await serve(only(body(ref('S0')), components));
  const nested = (leaf: unknown) => times(40, String).reduce((inner) => ({ b: inner }), leaf);
  expect(JSON.stringify(tools).length).toBeLessThan(50_000);
  expect((await call('act', { body: nested(1) })).isError).toBe(false);
  expect((await call('act', { body: nested('x') })).isError).toBe(true);
});

test('where every tool reaches everything, far schemas are left open so that the list fits', async () => {
  const components = schemasOf(300, (index) => ({
    ...object({ id: { type: 'integer' }, next: ref(`S${(index + 1) % 300}`) }),
    description: 'x'.repeat(500),
  }));
  const paths = Object.fromEntries(
    times(100, (index) => [`/${index}`, { post: operation(`t${index}`, body(ref(`S${index}`))) }]),
  );
  const { tools, call } = await serve({ paths, components });
  expect(tools).toHaveLength(100);
  expect(JSON.stringify(tools).length).toBeLessThan(8_000_000);
  expect((await call('t7', { body: { next: { id: 1 } } })).isError).toBe(false);
  expect((await call('t7', { body: { next: { id: 'x' } } })).isError).toBe(true);
});

test.each([
  [250_000, []],
  [260_000, [expect.stringMatching(/^The input schemas of t0, t1, t2 and 1 more .* any value/)]],
])('a schema of %i bytes is warned of only if it is left open', (bytes, expected) => {
  const components = schemasOf(1, () => ({ type: 'string', description: 'x'.repeat(bytes) }));
  const large = times(4, (index) => [
    `/${index}`,
    { post: operation(`t${index}`, body(ref('S0'))) },
  ]);
  const paths = { ...only().paths, ...Object.fromEntries(large) } as object;
  const warnings: string[] = [];
  describeTools(apiOf({ paths, components }), (warning) => warnings.push(warning));
  expect(warnings).toEqual(expected);
});

test.each<[string, object, unknown, unknown]>([
  ['nullable without a type', { nullable: true, allOf: [{ type: 'string' }] }, null, 1],
  ['a boolean exclusiveMinimum', { type: 'number', minimum: 1, exclusiveMinimum: true }, 2, 1],
  ['a pattern invalid under the u flag', { type: 'string', pattern: '^[\\w-.]\\_$' }, 'a_', 1],
  ['a property called constructor', object({ constructor: { type: 'string' } }), {}, 1],
  [
    'the same in a list',
    { items: object({ constructor: { type: 'string' } }) },
    [{}, { constructor: 'a' }],
    [{ constructor: 1 }],
  ],
  ['a negation', { not: { enum: ['root'] } }, 'ada', 'root'],
])('%s is served and checked', async (_name, schema, valid, invalid) => {
  const { call } = await serve(only(body(object({ value: schema }))));
  expect(await call('act', { body: { value: valid } })).toMatchObject({ isError: false });
  expect((await call('act', { body: { value: invalid } })).text).toContain('Invalid arguments');
});

test('a schema that does not compile is met only at its call, and still admits nothing undeclared', async () => {
  const written = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  const toolSet = toolsOf(only({ parameters: [parameter('header', 'x-a')] }));
  const tools = toolSet.tools.map((tool) => ({
    ...tool,
    inputSchema: { ...tool.inputSchema, $ref: '#/$defs/Gone' },
  }));
  const { call, seen } = await serve({ ...toolSet, tools });
  expect(written).not.toHaveBeenCalled();

  expect((await call('act', { headers: { 'x-a': '1' } })).isError).toBe(false);
  expect((await call('act', { headers: { 'x-b': '1' } })).text).toContain('headers.x-b is not');
  expect((await call('act', { body: 1 })).text).toContain('takes no body');
  expect(seen).toHaveLength(1);
  expect(written.mock.calls).toEqual([[expect.stringContaining('Gone')]]);
  written.mockRestore();
});
