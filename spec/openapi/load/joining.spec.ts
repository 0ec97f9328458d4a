import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { document, folder, load, loaded, withoutFolder, refusal, withSchemas } from './fixtures.js';

const to = ($ref: string) => ({ $ref });
const api = withSchemas({ A: to('a.json'), Holder: to('holder.json') });
const holder = { items: to('a.json') };

test.each([
  ['a file that names itself', { 'a.json': to('a.json') }, 'a.json: The $ref "a.json"'],
  [
    'two files',
    { 'a.json': to('b.json#/B'), 'b.json': { B: to('a.json') } },
    'b.json#/B: The $ref',
  ],
  ['a way into itself', { 'a.json': to('#/gone') }, 'a.json: The $ref "#/gone"'],
  ['the first file and another', { 'a.json': to('api.json#/components/schemas/A') }, 'a.json: The'],
  [
    'the first file alone',
    { 'api.json': withSchemas({ A: to('#/components/schemas/A'), B: to('a.json') }), 'a.json': {} },
    'api.json#/components/schemas/A: The $ref',
  ],
])('a circle of $refs through %s is refused with its place', async (_name, files, place) => {
  const message = await refusal({ 'api.json': api, 'holder.json': holder, ...files });
  expect(message).toContain(place);
  expect(message).toContain('in a circle');
});

test.each(['discriminator:', 'discriminator: { propertyName: kind, mapping: }'])(
  'a schema with an empty `%s` is joined, and an example keeps its nulls',
  async (line) => {
    const joined = await loaded({
      'api.json': withSchemas({ A: to('a.yaml') }),
      'a.yaml': `${line}\nexample: { discriminator: null }`,
    });
    expect(JSON.stringify(joined)).toContain('"example":{"discriminator":null}');
  },
);

test('a $ref may be a file URL', async () => {
  const A = to(pathToFileURL(path.join(folder, 'a b.json')).href);
  const files = { 'api.json': withSchemas({ A }), 'a b.json': { title: 'Found' } };
  expect(JSON.stringify(await loaded(files))).toContain('{"title":"Found"}');
});

test('a missing file that only an example needs is warned of once', async () => {
  const components = { examples: { one: to('gone.json') } };
  const { warnings } = (await load({ 'api.json': document({ components }) })).unwrap();
  expect(warnings.map(withoutFolder)).toEqual([
    expect.stringMatching(/gone.json: There is no such file. It is passed over.$/),
  ]);
});

test('a file that is only a dangling $ref is refused with the cause', async () => {
  expect(
    await refusal({
      'api.json': withSchemas({ A: { items: to('a.json') } }),
      'a.json': to('gone.json'),
    }),
  ).toContain('gone.json: There is no such file.');
});

test('a boolean schema is joined as it is', async () => {
  const files = {
    'api.json': withSchemas({ A: to('a.json') }),
    'a.json': { properties: { any: true }, not: false },
  };
  expect(JSON.stringify(await loaded(files))).toContain(JSON.stringify(files['a.json']));
});
