import { expect, test } from '@jest/globals';
import { normalise } from '../../../lib/openapi/normalise/index.js';
import { named, namesOf, object, ref, schemaOf, string, withSchemas } from './fixtures.js';

const nested = (depth: number, wrap: (inner: unknown) => unknown) =>
  Array.from({ length: depth }).reduce(wrap, string);
const chain = (length: number, link: (next: object) => object) =>
  Array.from(
    { length: length + 1 },
    (_, at) => [`S${at}`, at < length ? link(ref(`S${at + 1}`)) : string] as const,
  );
const refusal = {
  error: { message: expect.stringContaining('more than 128 deep at #/') },
};
const normalised = (schemas: object) => normalise({ components: { schemas } });

test.each([
  ['items', (items: unknown) => ({ items })],
  ['properties', (a: unknown) => object({ a })],
  ['branches', (branch: unknown) => ({ oneOf: [branch] })],
])('%s nest 128 deep and no more', (_case, wrap) => {
  expect(normalised({ A: nested(128, wrap) }).isOk).toBe(true);
  expect(normalised({ A: nested(129, wrap) })).toMatchObject(refusal);
  expect(normalised({ A: nested(50_000, wrap) })).toMatchObject(refusal);
});

test.each([
  ['aliases', (next: object) => next],
  ['parents', (next: object) => ({ allOf: [next, object({ a: string })] })],
  ['unions', (next: object) => ({ oneOf: [next, string] })],
])('a long chain of %s is refused from either end', (_case, link) => {
  expect(normalised(Object.fromEntries(chain(50, link))).isOk).toBe(true);
  expect(normalised(Object.fromEntries(chain(10_000, link)))).toMatchObject(refusal);
  expect(normalised(Object.fromEntries(chain(10_000, link).reverse()))).toMatchObject(refusal);
});

test('a chain through properties may have any length', () => {
  const schemas = Object.fromEntries(chain(10_000, (next) => object({ next })));
  expect(withSchemas(schemas).schemas.size).toBe(10_001);
});

test('a parameter that refers to itself is refused', () => {
  const paths = { '/': { get: { parameters: [{ $ref: '#/paths/~1/get/parameters/0' }] } } };
  expect(normalise({ paths })).toMatchObject(refusal);
});

test('a value past the limit is left out', () => {
  expect(schemaOf({ default: nested(50_000, (inner) => [inner]) })).toEqual({});
});

test('schemas that double at each step do not double the work', () => {
  const twice = (next: object) => ({
    allOf: [next, next],
    oneOf: [next, next],
    discriminator: 'a',
  });
  expect(withSchemas(Object.fromEntries(chain(40, twice))).schemas.size).toBe(41);

  const aliased = withSchemas({ A: nested(60, (inner) => object({ a: inner, b: inner })) });
  expect(JSON.stringify([...aliased.schemas]).length).toBeLessThan(2_000_000);
});

test('a YAML alias inside itself becomes a reference', () => {
  const List: Record<string, unknown> = {};
  List.items = List;
  const api = withSchemas({ List });
  expect([namesOf(api), named(api, 'List')]).toEqual([['List'], { items: ref('List') }]);
});
