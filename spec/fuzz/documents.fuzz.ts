import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, expect } from '@jest/globals';
import fc from 'fast-check';
import { DocumentError } from '../../lib/openapi/document-error.js';
import { emitClient } from '../../lib/openapi/emit/index.js';
import { loadDocument } from '../../lib/openapi/load/index.js';
import { normalise } from '../../lib/openapi/normalise/index.js';
import { describeTools } from '../../lib/openapi/tools/index.js';
import { apiOf, json, key, ref, validatorOf } from '../openapi/normalise/fixtures.js';
import { removeFolder, temporaryFolder } from '../support/folders.js';
import { sharedAjv } from './ajv.js';
import { fuzz } from './fuzz.js';
import { damaged, mistyped } from './generators.js';
import { zoo } from './zoo.js';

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

fuzz('any schemas become ones that Ajv compiles, and that end on any value', {
  inputs: fc.tuple(fc.record(each('A B C', orJunk(schema))), schema),
  runs: 25,
  outcomes: ['cyclic', 'acyclic'],
  check([schemas, body]) {
    const api = apiOf({
      components: { schemas },
      paths: { '/': { post: { requestBody: json(body) } } },
    });
    const all = [...api.schemas.keys()].map(($ref) => ({ not: { $ref } }));
    const anyOf = [api.operations[0]!.body!.schema, ...all].map((one) => ({ allOf: [one, false] }));
    const validate = validatorOf(api, { anyOf }, sharedAjv());
    for (const value of [null, 'a', 1, [[]], { a: {}, b: 'A' }]) assert.ok(!validate(value));
    return api.warnings.some((warning) => warning.includes('by itself')) ? 'cyclic' : 'acyclic';
  },
});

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

fuzz('any document becomes a model, with a parameter for each placeholder', {
  inputs: fc.tuple(someOf({ ...shared, components, info: junk }), someOf(shared), operation),
  runs: 100,
  outcomes: ['as written', 'repaired'],
  check([root, item, post]) {
    const { operations, warnings } = apiOf({ ...root, paths: { '/{a}': { ...item, post } } });
    const inPath = operations[0]!.parameters.filter((one) => one.in === 'path');
    expect(inPath).toMatchObject([{ name: 'a' }]);
    return warnings.every((warning) => warning.includes('{a}')) ? 'as written' : 'repaired';
  },
});

const folder = await temporaryFolder();
afterAll(() => removeFolder(folder));

const KEYS = [
  ...'$ref $id $anchor $recursiveRef allOf oneOf not items properties discriminator'.split(' '),
  ...'type enum required nullable readOnly content schema parameters get 200 x-a'.split(' '),
  ...'__proto__ constructor toString'.split(' '),
];
const pointersIn = (value: unknown, pointer = '#'): string[] =>
  Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([token, member]) => {
    const inner = `${pointer}/${token.replaceAll('/', '~1')}`;
    return [inner, ...pointersIn(member, inner)];
  });
const pointer = fc.constantFrom('#', '#/', '#/%', '#/__proto__', ...pointersIn(zoo));
const texts = damaged(
  fc.constant(zoo),
  KEYS,
  fc.oneof(junk, pointer, fc.record({ $ref: pointer })),
).map((document) => JSON.stringify(document));

fuzz('a damaged file gives a client and tools, or an error that names the file', {
  inputs: fc.oneof({ arbitrary: texts, weight: 4 }, mistyped(texts, '{}[]",:/')),
  runs: 25,
  outcomes: ['generated', 'refused'],
  async check(text) {
    const file = path.join(folder, 'api.json');
    writeFileSync(file, text);
    const api = await loadDocument(file).andThen(({ document }) =>
      normalise(document).mapErr((error) => error.withContext(file)),
    );
    if (api.isErr) {
      assert.ok(api.error instanceof DocumentError);
      assert.match(api.error.message, /api\.json\S*: [A-Z]/);
      assert.doesNotMatch(api.error.message, /Cannot read|is not a function|call stack|the stack/);
      return 'refused';
    }
    assert.ok(emitClient(api.value).get('index.ts')!.includes('export function createApi'));
    const ajv = sharedAjv();
    for (const { inputSchema } of describeTools(api.value).tools)
      assert.ok(ajv.validateSchema(inputSchema), ajv.errorsText());
    return 'generated';
  },
});
