import { describe, expect, test } from '@jest/globals';
import {
  key,
  named,
  namesOf,
  object,
  ref,
  schemaOf,
  string,
  validatorOf,
  withSchemas,
} from './fixtures.js';

const NULL = { type: 'null' };
const textOrNull = { anyOf: [ref('Text'), NULL] };

describe.each(['3.0.3', '3.1.0'])('null in %s', (openapi) => {
  test.each([
    [{ ...string, nullable: true }, { type: ['string', 'null'] }],
    [{ ...string, 'x-nullable': true }, { type: ['string', 'null'] }],
    [{ type: ['string', null] }, { type: ['string', 'null'] }],
    [{ ...string, nullable: false }, string],
    [{ nullable: true }, {}],
    [{ enum: ['a'], nullable: true }, { enum: ['a', null] }],
    [
      { ...string, enum: ['a', null] },
      { type: ['string', 'null'], enum: ['a', null] },
    ],
    [
      { type: ['string', 'null'], enum: ['a'] },
      { type: ['string', 'null'], enum: ['a', null] },
    ],
    [
      { ...ref('Text'), nullable: true, title: 'A' },
      { ...textOrNull, title: 'A' },
    ],
    [{ allOf: [ref('Text')], nullable: true }, textOrNull],
    [{ allOf: [ref('Text'), { nullable: true }] }, textOrNull],
    [{ oneOf: [ref('Text')], nullable: true }, textOrNull],
    [{ oneOf: [ref('Text'), { nullable: true }] }, textOrNull],
    [{ oneOf: [ref('Text'), NULL], nullable: true }, textOrNull],
  ])('%j', (schema, expected) => {
    expect(schemaOf(schema, { openapi })).toEqual(expected);
  });
});

test.each([
  [{ type: 'object' }, { type: 'object' }],
  [
    { const: 'a', example: 'a' },
    { enum: ['a'], examples: ['a'] },
  ],
  [
    { minimum: 1, exclusiveMinimum: true, maximum: 2, exclusiveMaximum: false },
    { exclusiveMinimum: 1, maximum: 2 },
  ],
  [
    { items: [string], additionalItems: false },
    { prefixItems: [string], items: false },
  ],
  [
    { oneOf: [string], anyOf: [NULL] },
    { anyOf: [string], allOf: [{ anyOf: [NULL] }] },
  ],
  [
    { properties: { a: { default: 1 } }, additionalProperties: string },
    { properties: { a: { default: 1 } }, additionalProperties: string },
  ],
  [{ not: { required: ['a'] } }, { not: { required: ['a'] } }],
  [{ not: { contains: string } }, {}],
  [{ not: { const: [1] } }, { not: { enum: [[1]] } }],
  [{ enum: [[1], 2], const: [1] }, { enum: [[1]] }],
  [{ maximum: 2, exclusiveMaximum: true }, { exclusiveMaximum: 2 }],
  [{ type: 'integer', format: 'binary' }, { type: 'integer' }],
  [{ not: true }, { not: true }],
  [{ not: { anyOf: [string, NULL] } }, { not: { anyOf: [string, NULL] } }],
  [{ not: { anyOf: [string, true] } }, {}],
  [{ not: { ...string, enum: ['a', null] } }, {}],
  [{ allOf: [true, { title: 'A' }] }, { title: 'A' }],
  [{ anyOf: [false] }, { anyOf: [false] }],
  [{ $id: 'x', xml: {}, if: string }, {}],
])('%j becomes %j without a warning', (schema, expected) => {
  const api = withSchemas({ Subject: schema });
  expect([named(api, 'Subject'), api.warnings]).toEqual([expected, []]);
});

test.each([
  [{ type: 'text' }, {}],
  [{ type: null }, {}],
  [{ required: true }, {}],
  [{ ...string, enum: [1, ['a']] }, { enum: ['1', ['a']] }],
  [{ enum: [] }, {}],
  [{ minLength: -1 }, {}],
  [{ maximum: Infinity }, {}],
  [{ multipleOf: 0 }, {}],
  [{ format: '__proto__' }, {}],
  [{ allOf: {} }, {}],
  [{ items: 'string' }, { items: true }],
  [ref('Missing'), {}],
  [
    { ...string, enum: [1, 'a'] },
    { ...string, enum: ['1', 'a'] },
  ],
  [{ type: 'integer', enum: ['a'] }, { enum: ['a'] }],
  [{ pattern: '(?i)a' }, {}],
  [{ pattern: '^[[:alpha:]]+$' }, {}],
  [{ patternProperties: { '(': string }, additionalProperties: false }, {}],
  [{ not: { pattern: '(' } }, {}],
  [{ not: { ...string, enum: [1] } }, {}],
  [{ not: { enum: [1], const: 2 } }, {}],
  [{ not: { required: ['a', {}] } }, {}],
  [{ enum: [1], const: 2 }, { enum: [2] }],
  [{ pattern: '^[]a]+$' }, {}],
  [{ pattern: '^[^]a]+$' }, {}],
  [{ pattern: 'a[' }, {}],
  [{ pattern: '\\[]' }, { pattern: '\\[\\]' }],
  [{ pattern: '[\\d-a-z]' }, { pattern: '[\\d\\-a-z]' }],
])('%j becomes %j with a warning that has its place', (schema, expected) => {
  const api = withSchemas({ Subject: schema });
  expect(named(api, 'Subject')).toEqual(expected);
  expect(api.warnings).toEqual([expect.stringContaining(key('Subject'))]);
});

test.each([
  '^\\w\\-\\_\\:$',
  '^[\\w-.]+$',
  '^[\\w--\\]]$',
  '^[.-\\d\\_]+$',
  '^[a\\-z\\@]$',
  '^{a}]\\d{1,2}$',
])('the pattern %s means the same after its repair', (pattern) => {
  const repaired = new RegExp((schemaOf({ pattern }) as { pattern: string }).pattern, 'u');
  const samples = ['a-_:', 'a.b-c', '1.-_', '/', '-', 'b', '@', '{a}]12', '{a}]123'];
  const matching = samples.filter((sample) => new RegExp(pattern).test(sample));
  expect(matching).not.toEqual([]);
  expect(samples.filter((sample) => repaired.test(sample))).toEqual(matching);
});

test.each([{ allOf: [{ properties: { a: { minLength: 1 } } }] }, { patternProperties: { b: {} } }])(
  'a required name that is additional keeps the additional schema, beside %j',
  (rest) => {
    const Subject = { required: ['a'], additionalProperties: string, ...rest };
    const validate = validatorOf(withSchemas({ Subject }), ref('Subject'));
    expect([{ a: 'x' }, { a: 1 }].map((value) => validate(value))).toEqual([true, false]);
  },
);

test('beside a union, declared and patterned properties are not additional', () => {
  const Subject = {
    properties: { id: string },
    patternProperties: { '^x-': string },
    additionalProperties: false,
    anyOf: [{ required: ['id'] }, { required: ['x-id'] }],
  };
  const validate = validatorOf(withSchemas({ Subject }), ref('Subject'));
  const values = [{ id: 'a' }, { 'x-id': 'a' }, { id: 'a', other: 'b' }, { 'x-id': 1 }];
  expect(values.map((value) => validate(value))).toEqual([true, true, false, false]);
});

test('a constraint beside a reference counts in 3.1 only', () => {
  const schema = { ...ref('Text'), minLength: 1, description: 'A' };
  expect(schemaOf(schema)).toEqual({ allOf: [ref('Text')], minLength: 1, description: 'A' });
  expect(schemaOf(schema, { openapi: '3.0.0' })).toEqual({ ...ref('Text'), description: 'A' });
});

test('properties may be called like keywords, or __proto__', () => {
  const text = '{"properties":{"__proto__":{"type":"string"},"$ref":{},"nullable":{}}}';
  expect(JSON.stringify(schemaOf(JSON.parse(text)))).toBe(text);
});

test('a reference into a schema gets a name from its place, however it is spelled', () => {
  const api = withSchemas({
    Pet: object({ 'a b': string }),
    Pair: { prefixItems: [ref('Pet/properties/a%20b'), ref('Pet/properties/a b')] },
  });
  expect(namesOf(api)).toEqual(['Pet', 'Pair', 'Pet_a b']);
});

test('`required` alone repeats the declaration that it speaks of', () => {
  const api = withSchemas({
    Pet: object({ name: string }, []),
    Named: { allOf: [ref('Pet'), { required: ['name', 'other'] }] },
  });
  expect(named(api, 'Named')).toEqual({
    allOf: [ref('Pet'), { required: ['name', 'other'], properties: { name: string, other: true } }],
  });
});

test('a closed schema that another extends accepts the extension', () => {
  const closed = (properties: object) => ({ ...object(properties), additionalProperties: false });
  const api = withSchemas({
    Pet: closed({ name: string }),
    Cat: { allOf: [ref('Pet'), closed({ toy: string })] },
    Other: closed({ name: string }),
  });
  expect(validatorOf(api, ref('Cat'))({ name: 'a', toy: 'b' })).toBe(true);
  expect(validatorOf(api, ref('Other'))({ name: 'a', toy: 'b' })).toBe(false);
});
