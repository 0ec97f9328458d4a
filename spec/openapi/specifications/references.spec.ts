// The references that OpenAPI 3.2 added.
import { expect, test } from '@jest/globals';
import { linkReferences } from '../../../lib/openapi/load/references.js';
import { apiOf, named, object, ref, string, validatorOf } from '../normalise/fixtures.js';

test("a parent's defaultMapping takes the values that select no child", () => {
  const Pet = {
    ...object({ kind: string }, []),
    discriminator: { propertyName: 'kind', mapping: { cat: 'Cat' }, defaultMapping: 'Other' },
  };
  const child = (own: object) => ({ allOf: [ref('Pet'), object(own)] });
  const api = apiOf({
    components: { schemas: { Pet, Cat: child({ lives: {} }), Other: child({ name: {} }) } },
  });
  const isPet = validatorOf(api, named(api, 'Pet'));
  const values = [{ name: 1 }, { kind: 'dog', name: 1 }, { kind: 'cat', lives: 1 }, { lives: 1 }];
  expect(values.map((value) => isPet(value))).toEqual([true, true, true, false]);
});

test.each([
  ['https://zoo.example/v1/api', 'https://zoo.example/v1/api', false],
  ['https://zoo.example/v1/api', '../v1/api', false],
  ['/v1/api', 'api', false],
  ['v1/api', 'v1/api', false],
  ['urn:zoo', 'urn:zoo', false],
  ['urn:zoo', './api', true],
  ['https://zoo.example/v1/api', 'https://zoo.example/v2/api', true],
])('under the $self %s, whether %s is another file is %s', ($self, uri, needsOtherFiles) => {
  const target = `${uri}#/components/schemas/Cat`;
  for (const Pet of [
    { $ref: target },
    { discriminator: { mapping: { cat: target } } },
    { discriminator: { defaultMapping: target } },
  ])
    expect(linkReferences({ $self, components: { schemas: { Pet, Cat: {} } } })).toMatchObject({
      needsOtherFiles,
    });
});
