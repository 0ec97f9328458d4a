import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Schema, SchemaObject } from '../../lib/openapi/model.js';
import { unicodePattern } from '../../lib/openapi/normalise/schemas/patterns.js';
import { key, ref, validatorOf, withSchemas } from '../openapi/normalise/fixtures.js';
import { sharedAjv } from './ajv.js';
import { fuzz } from './fuzz.js';
import { run } from './generators.js';

// So few names and values that schemas and values keep meeting.
const name = fc.constantFrom('a', 'b');
const SCALARS = [null, true, 0, 1, 1.5, '', 'a', '1'];
const SHALLOW = [...SCALARS, [], {}];
const VALUES = [
  ...SHALLOW,
  ...SHALLOW.flatMap((one) => [[one], [1, one], { a: one }, { b: one }, { a: 1, b: one }]),
  ...SCALARS.flatMap((one) => [{ a: { a: one } }, { a: one, b: 'a' }, { c: one }, [[one]]]),
];
const type = fc.constantFrom('string', 'integer', 'number', 'boolean', 'array', 'object', 'null');
const few = <Item>(item: fc.Arbitrary<Item>) =>
  fc.uniqueArray(item, { minLength: 1, maxLength: 2 });
const each = (keys: string, value: fc.Arbitrary<unknown>) =>
  Object.fromEntries(keys.split(' ').map((one) => [one, value]));

const someOf = (keywords: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(keywords, { requiredKeys: [], noNullPrototype: true });
const oneOf = (keywords: Record<string, fc.Arbitrary<unknown>>) =>
  fc.oneof(
    ...Object.entries(keywords).map(([word, value]) => value.map((one) => ({ [word]: one }))),
  );
const merged = (...parts: fc.Arbitrary<object>[]) =>
  fc.tuple(...parts).map((objects) => Object.assign({}, ...objects) as object);
const nothing = fc.constant({});

/**
 * Valid JSON Schema 2020-12. Keywords that bear on each other come together, and only a property or
 * an item may lead back to `A`.
 */
function schemasOf(references: readonly string[], depth: number): fc.Arbitrary<unknown> {
  const types = { type: fc.oneof(type, type, few(type)) };
  const listed = { enum: few(fc.constantFrom(...SHALLOW)), const: fc.constantFrom(...SHALLOW) };
  const limit = oneOf({
    ...each('minimum exclusiveMaximum minLength maxItems minProperties', fc.nat(2)),
    pattern: fc.constantFrom('^a', '\\d'),
    required: few(name),
    description: name,
  });
  const own: fc.Arbitrary<object>[] = [oneOf(types), limit, merged(oneOf(types), someOf(listed))];
  const composed: fc.Arbitrary<object>[] = [
    nothing,
    ...references.map((to) => fc.constant(ref(to))),
  ];
  if (depth > 0) {
    const same = schemasOf(references, depth - 1);
    const inner = fc.oneof(schemasOf(['A', 'B'], depth - 1), fc.boolean());
    const fields = fc.dictionary(name, inner, { minKeys: 1, noNullPrototype: true });
    const objects = merged(
      oneOf({ required: few(name), description: name }),
      oneOf({ properties: fields, patternProperties: fields, additionalProperties: inner }),
      oneOf({ properties: fields, additionalProperties: inner, type: fc.constant('object') }),
    );
    own.push(nothing, objects, objects, someOf({ prefixItems: few(inner), items: inner }));
    composed.push(
      oneOf(each('allOf anyOf', few(fc.oneof(same, same, objects)))),
      oneOf({ ...each('allOf anyOf oneOf', few(same)), not: same }),
    );
  }
  return merged(fc.oneof(...own), fc.oneof(...composed));
}

/** Whether it has any of what docs/openapi.md lists under "Generous readings". */
function isReadGenerously(schema: unknown): boolean {
  if (typeof schema !== 'object' || !schema) return false;
  const {
    type,
    enum: values,
    const: value,
    required = [],
    ...rest
  } = schema as SchemaObject & {
    const?: unknown;
  };
  const isUndeclared = (name: string) => rest.properties?.[name] === undefined;
  return (
    'oneOf' in rest ||
    (rest.not !== undefined && !isKeptUnderNot(rest.not)) ||
    (Array.isArray(type) && type.includes('null')) ||
    (type !== undefined && [value, ...(values ?? [])].includes(null)) ||
    (rest.additionalProperties === false && required.some(isUndeclared)) ||
    Object.values(rest).some(isReadGenerously)
  );
}

const isKeptUnderNot = (schema: Schema) =>
  Object.keys(schema).length === 1 && /^(type|required|min|max)/.test(Object.keys(schema).join());

fuzz('Ajv accepts after normalising all that it did before, and no more unless that is meant', {
  inputs: fc.record({ A: schemasOf(['B'], 2), B: schemasOf([], 1) }),
  runs: 30,
  outcomes: ['exact', 'generous'],
  check(schemas) {
    const $ref = key('A');
    const api = withSchemas(structuredClone(schemas));
    const before = sharedAjv().compile({ $ref, components: { schemas } });
    const after = validatorOf(api, { $ref }, sharedAjv());
    const isExact = api.warnings.length === 0 && !isReadGenerously(schemas);
    for (const value of VALUES) {
      let wasValid;
      try {
        wasValid = before(value);
      } catch {
        // Ajv has no verdict: it throws where `patternProperties` stands beside a failed branch.
        continue;
      }
      if (wasValid || isExact) assert.equal(after(value), wasValid, JSON.stringify(value));
    }
    return isExact ? 'exact' : 'generous';
  },
});

const LETTERS = Array.from('abz1_-,:{}[]\\ ');
const WORDS = ['', ...LETTERS, ...LETTERS.flatMap((one) => LETTERS.map((other) => one + other))];
const piece = fc.oneof(
  run('ab1_-,{}[]^+|', 1),
  run('wd_-,:{]\\', 1).map((escaped) => `\\${escaped}`),
  fc.constantFrom('{1}', '{1,}', '{,1}', 'a-z', '(a)'),
);
const pieces = fc.array(piece, { maxLength: 4 }).map((parts) => parts.join(''));

fuzz('a pattern that is rewritten for Unicode mode matches what it did without it', {
  inputs: fc.oneof(
    pieces,
    fc.tuple(pieces, pieces).map(([members, rest]) => `[${members}]${rest}`),
  ),
  runs: 200,
  outcomes: ['kept', 'rewritten', 'dropped'],
  check(pattern) {
    const rewritten = unicodePattern(pattern);
    if (rewritten === undefined) return 'dropped';
    if (rewritten === pattern) return 'kept';
    // `[\w-a-z]` is given the range that its author meant, though JavaScript saw none.
    fc.pre(!/\\[dw]-\\?.-/.test(pattern));
    const [before, after] = [new RegExp(`^(${pattern})$`), new RegExp(`^(${rewritten})$`, 'u')];
    assert.equal(
      WORDS.find((word) => before.test(word) !== after.test(word)),
      undefined,
    );
    return 'rewritten';
  },
});
