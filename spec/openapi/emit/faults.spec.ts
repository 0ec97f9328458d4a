// A client that is generated with `--faults`, run against a server.
import { expect, test } from '@jest/globals';
import { faultFields, ResponseError } from '../../../lib/client/index.js';
import { toProblem } from '../../../lib/http/index.js';
import { NotFoundError, RateLimitError, ValidationError } from '../../../lib/index.js';
import { emitClient } from '../../../lib/openapi/index.js';
import { validate } from '../../../lib/parse/index.js';
import { isTransient } from '../../../lib/resilience/index.js';
import { serve } from '../../client/fixtures.js';
import { reply } from '../../client/loopback.js';
import { read } from '../cases/read.js';
import { apiOf, json, object, ref, string } from '../normalise/fixtures.js';
import { load } from './load.js';

const problem = { status: 0, detail: 'No' };
const taken = { code: 'SeatsTaken', detail: 'Taken', seats: ['A1'] };
const response = { class: 'ResponseError', code: 'Response' };

/** The operation, what the server sends, and what the caller sees. */
const cases: [string, 'purchase' | 'refund', number, unknown, object][] = [
  [
    'a branch of a union',
    'purchase',
    409,
    { ...taken, added: 1 },
    {
      class: 'SeatsTaken',
      message: 'Taken',
      seats: ['A1'],
      category: 'conflict',
      isTransient: false,
      cause: { ...taken, added: 1 },
      passedOn: { status: 409, ...taken },
    },
  ],
  [
    'a reference with allOf',
    'purchase',
    409,
    { ...problem, code: 'SoldOut', left: 2 },
    { class: 'SoldOutFault', left: 2 },
  ],
  ['a field of another type', 'purchase', 409, { ...taken, seats: [1] }, response],
  ['a missing field', 'purchase', 409, { ...taken, seats: undefined }, response],
  ['a missing member of the problem', 'purchase', 409, { ...taken, detail: undefined }, response],
  ['an unknown code', 'purchase', 409, { ...taken, code: 'Other' }, response],
  ['another status', 'purchase', 410, taken, response],
  ['a redirect', 'refund', 304, undefined, response],
  ['a body that is no object', 'purchase', 409, 'SeatsTaken', response],
  ["one of the client's codes", 'purchase', 504, { code: 'Timeout' }, response],
  [
    'a built-in fault',
    'purchase',
    404,
    { ...problem, code: 'NotFound' },
    { class: 'NotFound', builtIn: 'NotFound' },
  ],
  [
    'messages by field',
    'purchase',
    400,
    { ...problem, code: 'Validation', errors: { email: ['is bad'] } },
    {
      builtIn: 'Validation',
      issues: [{ path: ['email'], message: 'is bad' }],
      passedOn: { errors: { email: ['is bad'] } },
    },
  ],
  [
    'messages by field under another code',
    'refund',
    422,
    { code: 'BAD_CARD', errors: { cvc: ['is short'] } },
    {
      class: 'BadCard',
      builtIn: 'Validation',
      passedOn: { status: 422, code: 'BAD_CARD', errors: { cvc: ['is short'] } },
    },
  ],
  [
    'a rate limit',
    'purchase',
    429,
    { code: 'RateLimit' },
    { builtIn: 'RateLimit', retryAfter: 7, isTransient: true },
  ],
  [
    'a numeric code',
    'refund',
    403,
    { code: 1001, message: 'Locked' },
    {
      class: 'Fault1001',
      code: '1001',
      message: 'Locked',
      category: 'forbidden',
      passedOn: { status: 403 },
    },
  ],
  ['a numeric code as a string', 'refund', 403, { code: '1001' }, response],
  [
    'reserved names',
    'refund',
    410,
    { code: 'too-late', name: 'Ada', status: 'closed', days: 3 },
    { class: 'TooLate', days: 3, name: 'too-late', cause: { name: 'Ada', status: 'closed' } },
  ],
  [
    'the class with more fields',
    'refund',
    409,
    { code: 'SeatsTaken', count: 2 },
    { class: 'SeatsTaken3', count: 2 },
  ],
  ['the class with fewer fields', 'refund', 409, { code: 'SeatsTaken' }, { class: 'SeatsTaken2' }],
  ['a status that is declared beside its range', 'refund', 402, { code: 1001 }, response],
  [
    'a transient default',
    'refund',
    503,
    { code: 'Outage' },
    {
      class: 'Outage',
      category: 'unavailable',
      retryAfter: 7,
      isTransient: true,
      passedOn: { status: 503 },
    },
  ],
  [
    'a permanent default',
    'refund',
    501,
    { code: 'Outage' },
    { category: 'upstream', isTransient: false },
  ],
];

const tickets = load(emitClient(await read('faults').unwrap(), { faults: true }));

async function errorOf(
  client: typeof tickets,
  method: string,
  status: number,
  body: unknown,
  options = {},
) {
  const headers = { 'content-type': 'application/json', 'retry-after': '7' };
  const { url } = await serve(reply(status, JSON.stringify(body), headers));
  return (await client.createApi({ baseUrl: url, ...options })[method]!()).error!;
}

test.each(cases)('%s', async (_title, method, status, body, expected) => {
  const error = await errorOf(tickets, method, status, body);
  const passedOn = toProblem(error, { onError: () => undefined }).body;

  expect({
    ...Object.fromEntries(Object.entries(error)),
    name: error.name,
    class: error.constructor.name,
    builtIn: [NotFoundError, RateLimitError, ValidationError].find((one) => error instanceof one)
      ?.code,
    cause: ResponseError.is(error.cause) ? error.cause.body : undefined,
    isTransient: isTransient(error),
    passedOn,
  }).toMatchObject({ ...expected });
  for (const name of ['added', 'issues', 'retryAfter']) expect(passedOn).not.toHaveProperty(name);
});

test("a field has the value that the client's own codec reads", async () => {
  const parse = (text: string): unknown =>
    JSON.parse(text, (name, value: number) => (name === 'left' ? BigInt(value) : value));
  const body = { ...problem, code: 'SoldOut', left: 2 };

  const error = await errorOf(tickets, 'purchase', 409, body, {
    json: { parse, stringify: JSON.stringify },
  });

  expect(error).toMatchObject({ code: 'SoldOut', left: 2n });
});

function generate(schema: unknown, schemas = {}) {
  const warnings: string[] = [];
  const paths = { '/': { get: { operationId: 'get', responses: { 200: {}, 400: json(schema) } } } };
  const api = apiOf({ paths, components: { schemas } });
  const files = emitClient(api, { faults: true, warn: (warning) => warnings.push(warning) });
  return { api, files, warnings };
}

const coded = (code: unknown, fields = {}) => object({ code: { const: code }, ...fields });

test('any code and any field name stay text', async () => {
  const codes = ['"; throw 1; //', '*/ \u2028', '', '__proto__', 'Object', 'a-b', 'a_b', -1];
  const fields = JSON.parse(
    '{ "__proto__": {}, "$type": {}, "toJSON": {}, "a\\"b": {} }',
  ) as object;
  const client = load(generate({ oneOf: codes.map((code) => coded(code, fields)) }).files);

  expect(Object.keys(client).toSorted()).toEqual([
    'AB',
    'AB2',
    'Fault',
    'Fault1',
    'Fault2',
    'ObjectFault',
    'Proto',
    'Throw1',
    'createApi',
  ]);
  for (const code of codes) {
    const error = await errorOf(client, 'get', 400, { ...fields, code });
    expect(error.toJSON()).toMatchObject({ $type: 'Fault', code: String(code), 'a"b': {} });
  }
});

test.each([
  ['any string', object({ code: string })],
  ['several values', object({ code: { enum: ['A', 'B'] } })],
  ['null', object({ code: { type: 'null' } })],
  ['refused', object({ code: false })],
  ['a boolean', coded(true)],
  ["the client's own", coded('Network')],
])('a code that is %s makes no fault, and the client stays as it is', (_title, schema) => {
  const { api, files, warnings } = generate(schema);

  expect(files).toEqual(emitClient(api));
  expect(warnings).toEqual(['--faults found no error schema with a constant "code".']);
});

test('a discriminator gives each branch its code', async () => {
  const branch = object({ code: string, id: string });
  const { files } = generate(
    {
      oneOf: [ref('A'), ref('B')],
      discriminator: { propertyName: 'code', mapping: { gone: ref('A').$ref } },
    },
    { A: branch, B: branch },
  );

  expect(await errorOf(load(files), 'get', 400, { code: 'gone', id: 'x' })).toMatchObject({
    code: 'gone',
    id: 'x',
  });
});

test('one code with the same fields is one class, whatever its status', async () => {
  const at = (status: number) => ({ [status]: json(coded('Gone', { status: { const: status } })) });
  const paths = {
    '/': { get: { operationId: 'get', responses: { 200: {}, ...at(404), ...at(503) } } },
  };
  const client = load(emitClient(apiOf({ paths }), { faults: true }));

  expect(Object.keys(client).toSorted()).toEqual(['Gone', 'createApi']);
  expect(await errorOf(client, 'get', 404, { code: 'Gone', status: 404 })).toMatchObject({
    httpStatus: 404,
    category: 'notFound',
  });
  expect(await errorOf(client, 'get', 503, { code: 'Gone', status: 503 })).toMatchObject({
    httpStatus: 503,
    category: 'unavailable',
  });
});

test('a recursive union in a field does not try every branch at every level', async () => {
  const branch = (kind: string) => ({
    allOf: [object({ inner: ref('Tree') }, []), object({ kind: { const: kind } })],
  });
  const { files } = generate(coded('Deep', { tree: ref('Tree') }), {
    Tree: { anyOf: ['a', 'b', 'c'].map(branch) },
  });
  let tree: object = { kind: 'c' };
  for (let depth = 0; depth < 40; depth++) tree = { inner: tree, kind: 'c' };

  expect((await errorOf(load(files), 'get', 400, { code: 'Deep', tree })).code).toBe('Deep');
});

test('a schema with too many alternatives gets a warning', () => {
  const allOf = Array.from({ length: 40 }, (_, at) => ({
    anyOf: [object({ [`a${at}`]: string }), object({ [`b${at}`]: string })],
  }));

  expect(generate({ ...coded('Big'), allOf }).warnings).toContain(
    'GET / 400: a part of the schema is too large to search for faults.',
  );
});

const definitions = { List: { type: 'array', items: { $ref: '#/$defs/List' } } };
const deep: unknown = JSON.parse('['.repeat(50_000) + ']'.repeat(50_000));

test.each(
  [
    [{ type: ['integer', 'null'] }, null, 1.5],
    [{ enum: [{ a: [1] }] }, { a: [1] }, { a: { 0: 1 } }],
    [{ anyOf: [string, { type: 'boolean' }] }, true, 1],
    [{ prefixItems: [string], items: false, minItems: 1 }, ['a'], ['a', 'b']],
    [
      { patternProperties: { '^x': string }, additionalProperties: { type: 'number' } },
      { x: '', y: 1 },
      { x: 1 },
    ],
    [{ required: ['toString'] }, { toString: 1 }, {}],
    [{ $ref: '#/$defs/List' }, [[], [[]]], deep],
  ].map(([schema, good, bad]) => [schema, () => good, () => bad] as const),
)('a field is checked against %j', (schema, good, bad) => {
  const fields = faultFields({ fields: object({ field: schema }), envelope: {}, definitions });

  expect(validate(fields, { field: good(), other: 1 }).value).toEqual({ field: good() });
  expect(validate(fields, { field: bad() }).isErr).toBe(true);
});

test('the fields are a Standard JSON Schema, for the document of a route that passes a fault on', () => {
  const fields = object({ list: { $ref: '#/$defs/List' } });
  const standard: object = faultFields({ fields, envelope: {}, definitions })['~standard'];

  const { jsonSchema } = standard as { jsonSchema: { output(): unknown } };

  expect(jsonSchema.output()).toEqual({ ...fields, $defs: definitions });
});
