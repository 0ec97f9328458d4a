import { expect, test } from '@jest/globals';
import { loaded, refusal, withSchemas } from './fixtures.js';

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
