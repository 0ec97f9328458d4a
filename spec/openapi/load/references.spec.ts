import { describe, expect, test } from '@jest/globals';
import { document, load, loaded, refusal, withoutFolder, withSchemas } from './fixtures.js';

const schema = (name: string) => ({ $ref: `#/components/schemas/${name}` });

describe('within one file', () => {
  test('a dangling $ref is refused with its place', async () => {
    const api = withSchemas({
      Pet: { properties: { example: schema('Gone') } },
      Other: schema('toString'),
    });

    expect(await refusal({ 'api.json': api })).toBe(
      'api.json#/components/schemas/Pet/properties/example: ' +
        'The $ref "#/components/schemas/Gone" points to nothing. Other broken $refs: 1.',
    );
  });

  test('$refs that lead only to each other are refused', async () => {
    expect(
      await refusal({ 'api.json': withSchemas({ A: schema('B'), B: schema('A') }) }),
    ).toContain('in a circle');
    expect(await refusal({ 'api.json': withSchemas({ A: schema('A/deeper') }) })).toContain(
      'points to nothing',
    );
  });

  test('a $ref in place of a description cannot contain itself', async () => {
    const loop = { $ref: '#/x-text', more: 1 };
    const api = document({ info: { description: loop }, 'x-text': { description: loop } });

    expect(await refusal({ 'api.json': api })).toContain('contains itself');
  });

  test('anchors, ids, unescaped keys and ways through other $refs become plain pointers', async () => {
    const Pet = { $anchor: 'pet', $id: 'urn:pet', properties: { 'a b': {}, '50%': {} } };
    const ways = [
      '#pet',
      'urn:pet',
      schema('Alias/properties/a%20b').$ref,
      schema('Pet/properties/50%').$ref,
    ];
    const Ways = { anyOf: ways.map(($ref) => ({ $ref })) };

    expect(
      await loaded({ 'api.json': withSchemas({ Ways, Pet, Alias: schema('Pet') }) }),
    ).toHaveProperty(
      'components.schemas.Ways.anyOf',
      ['Pet', 'Pet', 'Pet/properties/a b', 'Pet/properties/50%25'].map(schema),
    );
  });

  test('a schema kept in an extension is checked once it is used', async () => {
    const api = {
      ...withSchemas({ Pet: { $ref: '#/x-kept' } }),
      'x-kept': { items: schema('Gone') },
    };

    expect(await refusal({ 'api.json': api })).toContain('api.json#/x-kept/items:');
  });

  test('a broken example is passed over with a warning', async () => {
    const api = document({ components: { examples: { gone: { $ref: '#/nowhere' } } } });
    const result = (await load({ 'api.json': api })).unwrap();

    expect(result.document).toHaveProperty('components.examples', {});
    expect(result.warnings.map(withoutFolder)).toEqual([
      'api.json#/components/examples/gone: The $ref "#/nowhere" points to nothing. It is passed over.',
    ]);
  });
});

describe.each(['3.0.3', '3.1.0'])('in OpenAPI %s', (openapi) => {
  test.each([{}, { $ref: 'other.json' }])(
    'a $ref key in data stays data, beside %j',
    async (Other) => {
      const data = { $ref: 'other.json', nested: { $ref: '#/nowhere' } };
      const Data = {
        example: data,
        default: data,
        enum: [data],
        const: data,
        examples: [data],
        properties: { $ref: { type: 'string' } },
      };
      const responses = {
        Ok: {
          content: { 'application/json': { example: data, examples: { one: { value: data } } } },
        },
      };
      const components = { schemas: { Data, Other }, responses };
      const result = await load({
        'api.json': document({ openapi, components }),
        'other.json': { type: 'string' },
      });

      expect(result.unwrap().warnings).toEqual([]);
      expect(result.unwrap().document).toHaveProperty('components.schemas.Data', Data);
      expect(result.unwrap().document).toHaveProperty('components.responses', responses);
    },
  );

  test('$refs stand for path items, operations, descriptions, lists and code samples', async () => {
    const api = await loaded({
      'api.yaml': document({
        openapi,
        tags: [{ name: 'pets', description: { $ref: 'texts.yml#/pets' } }],
        paths: { '/pets': { $ref: 'paths/all%20pets.yaml' } },
        components: { schemas: { $ref: 'models/index.yaml' } },
      }),
      'texts.yml': 'pets: All about pets',
      'paths/all pets.yaml': 'get: { $ref: list.yaml, summary: Mine }',
      'paths/list.yaml': {
        summary: 'Theirs',
        description: { $ref: 'list.md' },
        parameters: { $ref: 'parameters.json' },
        responses: {
          200: {
            content: {
              'application/json': { schema: { $ref: '../api.yaml#/components/schemas/Pet' } },
            },
          },
        },
        'x-codeSamples': [{ source: { $ref: 'list.sh' } }],
      },
      'paths/list.md': 'Lists: [all',
      'paths/list.sh': 'curl /pets',
      'paths/parameters.json': [{ name: 'limit', in: 'query' }],
      'models/index.yaml': 'Pet: { $ref: Pet.yaml }',
      'models/Pet.yaml':
        'properties: { friend: { $ref: Pet.yaml }, kind: { enum: { $ref: kinds.yaml } } }',
      'models/kinds.yaml': '- cat\n- dog',
    });

    expect(api).toMatchObject({
      tags: [{ description: 'All about pets' }],
      paths: {
        '/pets': {
          get: {
            summary: 'Mine',
            description: 'Lists: [all',
            parameters: [{ name: 'limit' }],
            responses: { 200: { content: { 'application/json': { schema: schema('Pet') } } } },
          },
        },
      },
      components: {
        schemas: { Pet: { properties: { friend: schema('Pet'), kind: { enum: ['cat', 'dog'] } } } },
      },
    });
  });

  test('a file that only a discriminator names is brought in', async () => {
    const Pet = { discriminator: { propertyName: 'kind', mapping: { cat: './Cat.yaml' } } };

    expect(
      await loaded({ 'api.json': { ...withSchemas({ Pet }), openapi }, 'Cat.yaml': 'title: Cat' }),
    ).toHaveProperty('components.schemas', {
      Pet: { discriminator: { propertyName: 'kind', mapping: { cat: schema('Cat').$ref } } },
      Cat: { title: 'Cat' },
    });
  });
});

describe('across files', () => {
  const root = { 'api.json': withSchemas({ Pet: { $ref: 'models/Pet.yaml' } }) };

  test.each([
    [
      'items: { $ref: Gone.yaml }',
      'models/Pet.yaml#/items: The $ref "Gone.yaml" cannot be read: models/Gone.yaml: There is no such file.',
    ],
    ['items: { $ref: "#/gone" }', 'models/Pet.yaml#/items: The $ref "#/gone" points to nothing.'],
    ['a: 1\na: 2', 'cannot be read: models/Pet.yaml:2:1: Broken YAML: duplicated mapping key.'],
    ['$ref: Pet.yaml', 'models/Pet.yaml: The $ref "Pet.yaml" leads only to other $refs'],
  ])('%j is refused with the file that holds it', async (text, message) => {
    expect(await refusal({ ...root, 'models/Pet.yaml': text })).toContain(message);
  });

  test('a pointer that is missing from its own file is looked up in the first, with a warning', async () => {
    const files = { ...root, 'models/Pet.yaml': { items: schema('Pet') } };

    expect((await load(files)).unwrap().warnings.map(withoutFolder)).toEqual([
      'models/Pet.yaml#/items: The $ref "#/components/schemas/Pet" points to nothing. It is looked up in api.json instead.',
    ]);
  });

  test('a missing code sample is only a warning', async () => {
    const get = { 'x-codeSamples': [{ $ref: 'gone.yaml' }] };
    const result = await load({
      'api.json': document({ paths: { '/': { $ref: 'path.json' } } }),
      'path.json': { get },
    });

    expect(result.unwrap().warnings).toEqual([
      expect.stringContaining('gone.yaml: There is no such file.'),
    ]);
  });

  test('files of the same name stay apart', async () => {
    const Both = { anyOf: [{ $ref: 'a/Item.json' }, { $ref: 'b/Item.json' }] };
    const api = await loaded({
      'api.json': withSchemas({ Both }),
      'a/Item.json': { title: 'a' },
      'b/Item.json': { title: 'b' },
    });

    expect(api).toHaveProperty('components.schemas', {
      Both: { anyOf: [schema('Item'), schema('Item-2')] },
      Item: { title: 'a' },
      'Item-2': { title: 'b' },
    });
  });

  test('a chain of 300 files is followed, and one too long for the stack is refused', async () => {
    const chain = (length: number, depth = 1) => {
      const files: Record<string, object> = {
        'api.json': withSchemas({ S0: { $ref: 'S0.json' } }),
      };
      for (let index = 0; index < length; index++) {
        let link: object = { $ref: `S${(index + 1) % length}.json` };
        for (let level = 0; level < depth; level++) link = { properties: { next: link } };
        files[`S${index}.json`] = link;
      }
      return files;
    };

    expect(await loaded(chain(300))).toHaveProperty(
      'components.schemas.S299.properties.next',
      schema('S0'),
    );
    // A link that lies deep in its file takes as much of the stack as several files would.
    expect(await refusal(chain(300, 30))).toContain('node --stack-size');
  });
});
