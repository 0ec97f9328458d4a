import { describe, expect, test } from '@jest/globals';
import { key, named, namesOf, object, ref, string, validatorOf, withSchemas } from './fixtures.js';

const tagged = (name: string, ...values: unknown[]) => ({
  allOf: [ref(name), { properties: { kind: { enum: values } }, required: ['kind'] }],
});
const by = (mapping?: object) => ({ discriminator: { propertyName: 'kind', mapping } });

describe('discriminators', () => {
  const branchesOf = (cat: unknown, dog: unknown, mapping?: object) => {
    const Pet = { oneOf: [ref('Cat'), ref('Dog')], ...by(mapping) };
    return named(withSchemas({ Pet, Cat: cat, Dog: dog }), 'Pet');
  };
  const plain = object({ kind: string });

  test("a branch's values are its mapping keys, else its name", () => {
    expect(branchesOf(plain, plain, { cat: 'Cat', kitten: key('Cat') })).toEqual({
      anyOf: [tagged('Cat', 'cat', 'kitten'), tagged('Dog', 'Dog')],
    });
  });

  test('a declared enum or const beats both, also inside allOf or a union', () => {
    const cat = { allOf: [plain, object({ kind: { const: 'feline' } })] };
    const dog = { anyOf: [object({ kind: { enum: ['pug', 'collie'] } })] };
    expect(branchesOf(cat, dog, { cat: 'Cat' })).toEqual({ anyOf: [ref('Cat'), ref('Dog')] });
  });

  test('an enum of the whole family is narrowed by the mapping', () => {
    const any = object({ kind: { enum: ['cat', 'dog'] } });
    expect(branchesOf(any, any, { cat: 'Cat', dog: 'Dog' })).toEqual({
      anyOf: [tagged('Cat', 'cat'), tagged('Dog', 'dog')],
    });
  });

  test('values have the type of the property, and only objects have any', () => {
    const numbered = object({ kind: { type: 'integer' } });
    expect(branchesOf(numbered, string, { 1: 'Cat' })).toEqual({
      anyOf: [tagged('Cat', 1), ref('Dog')],
    });
  });

  test('a key that the type of the property cannot have selects nothing', () => {
    const flagged = object({ kind: { type: 'boolean' } });
    expect(branchesOf(flagged, flagged, { true: 'Cat', maybe: 'Cat', false: 'Dog' })).toEqual({
      anyOf: [tagged('Cat', true), tagged('Dog', false)],
    });
    const numbered = object({ kind: { type: 'integer' } });
    expect(branchesOf(numbered, numbered, { 1: 'Cat', one: 'Cat' })).toEqual({
      anyOf: [tagged('Cat', 1), ref('Dog')],
    });
  });

  test('a closed branch has values only if it declares the property', () => {
    const closed = { type: 'object', additionalProperties: false };
    expect(branchesOf({ ...plain, ...closed }, closed)).toEqual({
      anyOf: [tagged('Cat', 'Cat'), ref('Dog')],
    });
  });

  test('a property that is a union of constants declares its values', () => {
    const cat = object({ kind: { oneOf: [{ const: 'tabby' }, { const: 'manx' }] } });
    const dog = object({ kind: { oneOf: [string, { type: 'null' }] } });
    expect(branchesOf(cat, dog)).toEqual({ anyOf: [ref('Cat'), tagged('Dog', 'Dog')] });
  });

  test('a mapping may hold a $ref, and an empty entry is passed over', () => {
    expect(branchesOf(plain, plain, { cat: ref('Cat'), dog: null })).toEqual({
      anyOf: [tagged('Cat', 'cat'), tagged('Dog', 'Dog')],
    });
  });

  test('a branch may hold its union', () => {
    const api = withSchemas({
      Node: { oneOf: [ref('Leaf'), ref('Pair')], ...by() },
      Leaf: plain,
      Pair: object({ left: ref('Node') }),
    });
    const isNode = validatorOf(api, ref('Node'));
    expect(isNode({ kind: 'Pair', left: { kind: 'Leaf' } })).toBe(true);
    expect(isNode({ kind: 'Pair', left: { kind: 'Pair' } })).toBe(false);
  });
});

describe('children that extend their parent', () => {
  const base = object({ kind: string, name: string });
  const child = (parent: string, property: string) => ({
    allOf: [ref(parent), object({ [property]: string })],
  });
  const mapping = { cat: 'Cat', dog: 'Dog' };

  test.each([
    ['lists them', { ...base, oneOf: [ref('Cat'), ref('Dog')], ...by(mapping) }, {}],
    [
      'lists them in a part',
      { allOf: [base, { oneOf: [ref('Cat'), ref('Dog')], ...by(mapping) }] },
      {},
    ],
    ['only maps them', { ...base, ...by(mapping) }, {}],
    ['has its mapping repeated by them', { ...base, ...by(mapping) }, by(mapping)],
  ])('when it %s', (_case, Pet, extra) => {
    const api = withSchemas({
      Pet,
      Cat: { ...child('Pet', 'toy'), ...extra },
      Dog: { ...child('Pet', 'bone'), ...extra },
    });
    expect([namesOf(api), api.warnings]).toEqual([['Pet', 'PetBase', 'Cat', 'Dog'], []]);
    const isPet = validatorOf(api, ref('Pet'));
    expect(isPet({ kind: 'cat', name: 'a', toy: 'b' })).toBe(true);
    expect(isPet({ kind: 'dog', name: 'a', toy: 'b' })).toBe(false);
    expect(validatorOf(api, ref('Cat'))({ kind: 'cat', toy: 'b' })).toBe(false);
  });

  test('without a mapping, the parent stands for itself and every generation', () => {
    const api = withSchemas({
      Pet: { ...base, ...by() },
      Cat: child('Pet', 'toy'),
      Lion: child('Cat', 'mane'),
    });
    const isPet = validatorOf(api, ref('Pet'));
    const accepted = (rest: object) =>
      ['Pet', 'Cat', 'Lion', 'Other'].filter((kind) => isPet({ kind, name: 'a', ...rest }));
    expect(accepted({})).toEqual(['Pet']);
    expect(accepted({ toy: 'b', mane: 'c' })).toEqual(['Pet', 'Cat', 'Lion']);
  });

  test('a parent that is nothing but the union needs no base', () => {
    const api = withSchemas({ Pet: { oneOf: [ref('Cat'), ref('Pet')] }, Cat: child('Pet', 'toy') });
    expect(named(api, 'Pet')).toEqual({ anyOf: [ref('Cat')] });
    expect(named(api, 'Cat')).toEqual({ allOf: [object({ toy: string })] });
  });
});

test('any other cycle without a property or an item is cut, with a warning', () => {
  const api = withSchemas({ A: ref('B'), B: ref('A') });
  expect([named(api, 'A'), named(api, 'B')]).toEqual([ref('B'), true]);
  expect(api.warnings).toEqual([expect.stringContaining(`${key('B')}: it is defined by itself`)]);
});

test('a boolean beside a cycle survives the cut', () => {
  const api = withSchemas({
    A: { anyOf: [ref('B'), false, string] },
    B: { allOf: [ref('A'), false] },
  });
  expect(['a', 1].map((value) => validatorOf(api, ref('A'))(value))).toEqual([true, false]);
  expect(validatorOf(api, ref('B'))('a')).toBe(false);
});

test('$recursiveRef names its anchor', () => {
  const List = { $recursiveAnchor: true, items: { $recursiveRef: '#' } };
  expect(named(withSchemas({ List }), 'List')).toEqual({ items: ref('List') });
});
