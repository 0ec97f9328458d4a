import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import typescript from 'typescript-5.4';
import { camelCase, Names, pascalCase } from '../../../lib/openapi/naming/identifiers.js';
import { json, reference, use } from './project.js';

test.each([
  ['getPetById', 'getPetById', 'GetPetById'],
  ['pets/list-all', 'petsListAll', 'PetsListAll'],
  ['APIKeys_list', 'apiKeysList', 'APIKeysList'],
  ['2fa', '_2fa', '_2fa'],
  ['größe ändern', 'größeÄndern', 'GrößeÄndern'],
  ['ｃｌａｓｓ', 'class', 'Class'],
  ['注文', '注文', '注文'],
  ['__proto__', 'proto', 'Proto'],
  ['🙂', '', ''],
])('%s is written %s and %s', (name, camel, pascal) => {
  expect([camelCase(name), pascalCase(name)]).toEqual([camel, pascal]);
});

test('any names become distinct identifiers', () => {
  const name = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('a', 'A', 'a2', 'a_2'));
  const holds = (given: string[]) => {
    const wanted = ({ text }: { text: string }) => pascalCase(text) || 'Schema';
    const names = [
      ...new Names()
        .claimAll(
          given.map((text) => ({ text })),
          wanted,
          () => false,
        )
        .values(),
    ];
    expect(new Set(names).size).toBe(given.length);
    for (const one of names) {
      const scanner = typescript.createScanner(
        typescript.ScriptTarget.ES2022,
        false,
        undefined,
        one,
      );
      expect([scanner.scan(), scanner.getTokenEnd()]).toEqual([
        typescript.SyntaxKind.Identifier,
        one.length,
      ]);
    }
  };
  fc.assert(fc.property(fc.array(name), holds), { seed: 6, numRuns: 500 });
});

test('no character makes a name that the oldest compiler refuses', () => {
  const target = typescript.ScriptTarget.ES2022;
  const isRefused = (name: string) =>
    Array.from(name, (one) => one.codePointAt(0)!).some(
      (point, index) =>
        !(index ? typescript.isIdentifierPart : typescript.isIdentifierStart)(point, target),
    );
  const characters = Array.from({ length: 0x10000 }, (_unused, point) =>
    String.fromCharCode(point),
  );
  expect(
    characters.filter((one) =>
      [pascalCase(one), camelCase(one), camelCase(`a${one}`)].some(isRefused),
    ),
  ).toEqual([]);
});

test('every operation gets a method of its own', async () => {
  const ids = [
    undefined,
    'list-pets',
    'listPets',
    'listPets',
    'listPets2',
    'ListPets',
    'delete',
    'new',
    'ｔｈｅｎ',
    '2fa',
    '注文',
    '!',
  ];
  const operation = (operationId?: string) => ({ get: { operationId, responses: {} } });
  const paths = Object.fromEntries(ids.map((id, index) => [`/p${index}/{id}`, operation(id)]));
  expect(await use({ paths }, '', 'console.log(Object.keys(await createApi()).join());')).toBe(
    'getP0ById,listPets3,listPets,listPets4,listPets2,listPets5,delete,new,then2,_2fa,注文,getP11ById\n',
  );
});

test('schemas keep their names, whatever those shadow', async () => {
  const taken = [
    'Record',
    'Error',
    'Response',
    'Result',
    'AsyncResult',
    'Array',
    'Promise',
    'Blob',
    'Api',
    'ApiOptions',
    'pet',
    'Pet',
    'string',
    '1st',
  ];
  const schemas = {
    ...Object.fromEntries(taken.map((name) => [name, { const: name }])),
    Upload: {
      type: 'object',
      required: ['file'],
      properties: { file: { type: 'string', format: 'binary' } },
    },
  };
  const requestBody = { content: { 'multipart/form-data': { schema: reference('Upload') } } };
  const paths = { '/a': { post: { requestBody, responses: { 200: json(reference('Result')) } } } };
  const code = `
    typeOf(any<[types.Record, types.Error, types.Response, types.Blob, types.Api, types.ApiOptions]>()).is<['Record', 'Error', 'Response', 'Blob', 'Api', 'ApiOptions']>();
    typeOf(any<[types.Pet, types.Pet2, types.String, types._1st]>()).is<['Pet', 'pet', 'string', '1st']>();
    typeOf(createApi()).is<types.Api2>();
    typeOf(createApi().postA({ body: { file: new Blob() } }).unwrap()).is<Promise<'Result'>>();`;
  expect(await use({ paths, components: { schemas } }, code)).toBe('');
});

test('one name may be in the path and in the query, and an operation overrides its path', async () => {
  const parameter = (place: string, type: string) => ({
    name: 'id',
    in: place,
    required: true,
    schema: { type },
  });
  const get = {
    parameters: [parameter('query', 'boolean'), parameter('path', 'integer')],
    responses: {},
  };
  const paths = { '/a/{id}': { parameters: [parameter('path', 'string')], get } };
  const code = `typeOf(any<Parameters<types.Api['getAById']>[0]>()).is<{ path: { id: number }; query: { id: boolean } }>();`;
  expect(await use({ paths }, code)).toBe('');
});
