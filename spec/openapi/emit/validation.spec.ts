// A client that is generated with `--validate`, run against a server.
import { expect, test } from '@jest/globals';
import { parse, stringify } from 'lossless-json';
import type { Fault, Result } from '../../../lib/index.js';
import { emitClient } from '../../../lib/openapi/index.js';
import { serve } from '../../client/fixtures.js';
import { reply, type Responder } from '../../client/loopback.js';
import { apiOf, bytes, json, object, ref, string } from '../normalise/fixtures.js';
import { load } from './load.js';

const integer = { type: 'integer' };
const list = (items: object) => ({ type: 'array', items });
const kinds = ['a', 'b', 'c', 'd', 'e'];
const schemas = {
  User: { ...object({ name: string }), additionalProperties: false },
  Tree: {
    oneOf: kinds.map((kind) => ({
      allOf: [ref('Node'), object({ kind: { const: kind }, [kind]: integer })],
    })),
  },
  Node: object({ children: list(ref('Tree')) }),
  Nest: list(ref('Nest')),
};

async function call(responses: object, responder: Responder, options = {}, clientOptions = {}) {
  const paths = { '/it': { get: { operationId: 'get', responses } } };
  const client = load(emitClient(apiOf({ paths, components: { schemas } }), { validate: true }));
  const { url } = await serve(responder);
  return client.createApi({ baseUrl: url, ...clientOptions }).get!({}, options);
}

const send = (text: string, type = 'application/json', status = 200) =>
  reply(status, text, { 'content-type': type });
const check = (schema: unknown, body: unknown) =>
  call({ 200: json(schema) }, send(JSON.stringify(body)));

test('a success that does not fit is a Decode error that names the path', async () => {
  const { error } = await check(list(ref('User')), [{ name: 'Ada' }, { nome: 1 }]);

  expect(error).toMatchObject({
    code: 'Decode',
    status: 200,
    text: '[{"name":"Ada"},{"nome":1}]',
    message: expect.stringMatching(
      /^GET http:\S+\/it answered 200: ValidationError: 1: .* required property "name"/,
    ),
    cause: { code: 'Validation', issues: [{ path: [1] }] },
  });
});

test.each<[string, unknown, unknown]>([
  ['an unknown property', ref('User'), { name: 'Ada', added: 1 }],
  [
    'an unknown property past maxProperties',
    { ...object({ a: string }), maxProperties: 1 },
    { a: '', b: '' },
  ],
  [
    'a body that fits two branches',
    { oneOf: [ref('User'), object({ id: integer })] },
    { name: '', id: 1 },
  ],
  ['a loose format', { type: 'string', format: 'date-time' }, '2020-01-01 10:00'],
  [
    'a missing writeOnly property',
    object({ id: { ...integer, readOnly: true }, password: { ...string, writeOnly: true } }),
    { id: 1 },
  ],
  ['null where it is allowed', { ...ref('User'), nullable: true }, null],
  ['a large int64', { ...integer, format: 'int64' }, 2 ** 62],
  ['anything without a schema', {}, [1]],
  [
    'properties that are named like keywords',
    object({ format: string, $ref: integer, id: string }),
    { format: '', $ref: 1, id: '' },
  ],
])('%s passes', async (_title, schema, body) => {
  expect((await check(schema, body)).value).toEqual(body);
});

test.each<[string, unknown, unknown, PropertyKey[], string]>([
  ['a bound', object({ age: { ...integer, minimum: 0 } }), { age: -1 }, ['age'], 'less than 0'],
  ['a type that is only implied', { properties: { a: string } }, 5, [], '"object"'],
  ['a missing readOnly property', object({ id: { ...integer, readOnly: true } }), {}, [], '"id"'],
  ["a map's value", { additionalProperties: string }, { 'a/b ü': 1 }, ['a/b ü'], '"string"'],
  ['a negation', { ...string, not: { enum: ['x'] } }, 'x', [], '"not"'],
  ['a nullable object', { anyOf: [{ type: 'null' }, ref('User')] }, {}, [], '"name"'],
  ['a union of types', { anyOf: [integer, ref('User')] }, true, [], 'any subschemas'],
  ['the branch that a constant selects', ref('Tree'), { kind: 'c', children: [] }, [], '"c"'],
  ['a constant that no branch has', ref('Tree'), { kind: 'z', children: [] }, [], 'any subschemas'],
])('%s is checked', async (_title, schema, body, path, text) => {
  expect((await check(schema, body)).error?.cause).toMatchObject({
    issues: [{ path, message: expect.stringContaining(text) }],
  });
});

test('a recursive union does not try every branch at every level', async () => {
  let tree: object = { kind: 'e', e: 'wrong', children: [] };
  for (let depth = 0; depth < 30; depth++) tree = { kind: 'e', e: 1, children: [tree] };

  expect((await check(ref('Tree'), tree)).error?.message).toContain(
    `${'children.0.'.repeat(30)}e: `,
  );
});

test('a body that is too deep is an error, and not a rejection', async () => {
  const { error } = await call(
    { 200: json(ref('Nest')) },
    send('['.repeat(50_000) + ']'.repeat(50_000)),
  );

  expect(error).toMatchObject({
    code: 'Decode',
    message: expect.stringContaining('could not be validated'),
  });
});

test.each<[number, string, object, boolean]>([
  [200, '{"name":""}', {}, true],
  [201, '{"name":""}', {}, false],
  [202, '1', {}, true],
  [202, '"text"', {}, false],
  [200, '', {}, false],
  [204, '', {}, false],
  [204, '', { 204: {} }, true],
  [202, '', { 204: {} }, true],
  [202, '1', { '2XX': json(ref('User')) }, false],
])('status %d with the body %j, beside %j', async (status, text, more, isOk) => {
  const responses = { 200: json(ref('User')), 201: json(integer), ...more };

  const result = await call(responses, send(text, 'application/json', status), {
    withResponse: true,
  });

  expect(result).toMatchObject(
    isOk ? { value: { status } } : { error: { code: 'Decode', status } },
  );
});

test('the media type that a call asks for selects the schema', async () => {
  const content = {
    'application/json': { schema: ref('User') },
    'text/csv': { schema: { ...string, pattern: ',' } },
    'image/png': { schema: bytes },
  };
  const get = (accept: string, text: string) =>
    call({ 200: { content } }, send(text, accept), { accept });

  expect((await get('text/csv', 'a,b')).value).toBe('a,b');
  expect((await get('text/csv', 'a')).error).toMatchObject({ code: 'Decode', text: 'a' });
  expect((await get('image/png', 'a')).value).toBeInstanceOf(Blob);
});

test('bytes, an operation without schemas and a redirect are not checked', async () => {
  const responses = { 200: json(ref('User')) };
  const redirect = reply(302, '', { location: '/other' });

  expect((await call({ 200: {} }, send('1'))).value).toBe(1);
  expect((await call(responses, redirect, {}, { redirect: 'manual' })).isOk).toBe(true);
  const stream = (await call(responses, send('1'), { as: 'stream' })).value as ReadableStream;
  expect(await new Response(stream).text()).toBe('1');
});

test.each([
  ['lines', 'application/jsonl', '{"name":1}\n{"name":"Ada"}\n'],
  ['events', 'text/event-stream', 'data: {"name":1}\n\ndata: {"name":"Ada"}\n\n'],
])('each of the %s is checked, and the stream goes on', async (as, type, text) => {
  const result = await call(
    { 200: { content: { [type]: { schema: ref('User') } } } },
    send(text, type),
    { as },
  );

  const seen = [];
  for await (const item of result.value as AsyncIterable<Result<unknown, Fault>>)
    seen.push(item.error?.message ?? JSON.stringify(item.value));
  expect(seen).toEqual([
    expect.stringContaining('Error: name: '),
    expect.stringContaining('"Ada"'),
  ]);
});

test("a codec's own numbers are checked as the JSON that they stand for", async () => {
  const get = (text: string) =>
    call({ 200: json(object({ id: integer })) }, send(text), {}, { json: { parse, stringify } });

  expect(stringify((await get('{"id":9007199254740993}')).value)).toBe('{"id":9007199254740993}');
  expect((await get('{"id":1.5}')).error?.code).toBe('Decode');
});
