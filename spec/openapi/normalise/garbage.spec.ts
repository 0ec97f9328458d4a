import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { apiOf, createAjv, json, key, ref, validatorOf } from './fixtures.js';

const seeded = { seed: 20_261_221, numRuns: 200 };
const NAMES = ['A', 'B', 'C'];
const name = fc.constantFrom('a', 'b', 'constructor', '(');
const junk = fc.oneof(
  fc.jsonValue({ maxDepth: 1 }),
  fc.constantFrom(NaN, -1, 0, 0.5, true, [], {}),
);
const orJunk = (valid: fc.Arbitrary<unknown>) => fc.oneof({ arbitrary: valid, weight: 4 }, junk);

/** Objects with a few of the given keys. */
const someOf = (members: Record<string, fc.Arbitrary<unknown>>, maxLength = 4) =>
  fc
    .array(
      fc.oneof(
        ...Object.entries(members).map(([member, value]) =>
          fc.tuple(fc.constant(member), orJunk(value)),
        ),
      ),
      { maxLength },
    )
    .map((entries) => Object.fromEntries(entries));
const each = (keys: string, value: fc.Arbitrary<unknown>) =>
  Object.fromEntries(keys.split(' ').map((one) => [one, value]));

const target = fc.constantFrom(
  ...[...NAMES, 'A/allOf/0', 'B/properties/a', 'Missing', '%'].map(key),
);
const type = fc.constantFrom('string', 'object', 'array', 'integer', 'null', 'file', 'text');
const { schema } = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 3 },
    fc.record({ $ref: target }),
    fc.constantFrom(...NAMES.map(ref)),
    tie('keywords'),
    tie('keywords'),
    tie('keywords'),
  ),
  keywords: someOf(
    {
      $ref: target,
      type: fc.oneof(type, fc.array(type, { maxLength: 3 })),
      format: fc.constantFrom('binary', 'date', 'toString'),
      pattern: fc.string({ unit: fc.constantFrom(...Array.from('\\[]{}()-_wd1,^')) }),
      required: fc.array(name, { maxLength: 3 }),
      discriminator: fc.record({ propertyName: name, mapping: fc.dictionary(name, target) }),
      ...each('nullable readOnly writeOnly exclusiveMinimum uniqueItems', fc.constant(true)),
      ...each('enum const default examples minimum multipleOf maxLength title $id $schema', junk),
      ...each('items not additionalProperties', tie('schema')),
      ...each('allOf oneOf anyOf prefixItems', fc.array(tie('schema'), { maxLength: 3 })),
      ...each('properties patternProperties', fc.dictionary(name, tie('schema'), { maxKeys: 3 })),
    },
    7,
  ),
}));

test('any schemas become ones that Ajv compiles, and that end on any value', () => {
  const ajv = createAjv();
  fc.assert(
    fc.property(fc.record(each('A B C', orJunk(schema))), schema, (schemas, body) => {
      const api = apiOf({
        components: { schemas },
        paths: { '/': { post: { requestBody: json(body) } } },
      });
      const all = [...api.schemas.keys()].map(($ref) => ({ not: { $ref } }));
      const prefixItems = [api.operations[0]!.body!.schema, ...all];
      const validate = validatorOf(
        api,
        { anyOf: prefixItems.map((one) => ({ allOf: [one, false] })) },
        ajv,
      );
      for (const value of [null, 'a', 1, [[]], { a: {}, b: 'A' }])
        expect(validate(value)).toBe(false);
    }),
    seeded,
  );
});

test('any document becomes a model, with a parameter for each placeholder', () => {
  const list = (item: fc.Arbitrary<unknown>) => fc.array(orJunk(item), { maxLength: 2 });
  const media = someOf({ schema, examples: junk, encoding: fc.dictionary(name, junk) });
  const content = someOf(each('application/json */* multipart/form-data text/plain json', media));
  const message = someOf({ content, description: junk });
  const parameter = someOf(
    { name, in: fc.constantFrom('path', 'query'), schema, content, style: junk },
    8,
  );
  const shared = {
    parameters: list(parameter),
    servers: list(someOf({ url: fc.constant('/{a}'), variables: fc.dictionary(name, junk) })),
    security: list(fc.dictionary(name, junk)),
  };
  const operation = someOf({
    ...shared,
    tags: junk,
    requestBody: message,
    responses: someOf(each('200 4xx default', message)),
  });
  const components = someOf(each('schemas securitySchemes', fc.dictionary(name, junk)));
  fc.assert(
    fc.property(
      someOf({ ...shared, components, info: junk }),
      someOf(shared),
      operation,
      (root, item, post) => {
        const { operations } = apiOf({ ...root, paths: { '/{a}': { ...item, post } } });
        expect(operations[0]!.parameters.filter((one) => one.in === 'path')).toMatchObject([
          { name: 'a' },
        ]);
      },
    ),
    seeded,
  );
});
