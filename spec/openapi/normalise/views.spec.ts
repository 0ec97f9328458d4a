import { expect, test } from '@jest/globals';
import { json, namesOf, object, ref, string, validatorOf, withSchemas } from './fixtures.js';

const readOnly = { ...string, readOnly: true };
const writeOnly = { ...string, writeOnly: true };

/** An API that takes and gives `Subject`. */
function echoing(schemas: object) {
  const post = { requestBody: json(ref('Subject')), responses: { 200: json(ref('Subject')) } };
  const api = withSchemas(schemas, { paths: { '/': { post } } });
  const { body, responses } = api.operations[0]!;
  return {
    api,
    isRequest: validatorOf(api, body!.schema),
    isResponse: validatorOf(api, responses[0]!.contents[0]!.schema),
  };
}

test('each direction lacks what only the other has, however far away', () => {
  const { api, isRequest, isResponse } = echoing({
    Subject: object({ users: { items: ref('User') }, next: ref('Subject'), tag: ref('Tag') }, []),
    User: object({ id: readOnly, password: writeOnly }),
    Tag: string,
  });
  expect(namesOf(api)).toEqual(['Subject', 'Subject (input)', 'User', 'User (input)', 'Tag']);
  expect([...api.schemas.values()].slice(2, 4).map(({ schema }) => schema)).toEqual([
    object({ id: string }),
    object({ password: string }),
  ]);
  const value = { next: { users: [{ password: 'a' }] } };
  expect([isRequest(value), isResponse(value)]).toEqual([true, false]);
});

test.each([
  ['on the target of a reference', object({ id: ref('Id') })],
  ['beside a reference', object({ id: { ...ref('Text'), readOnly: true } })],
  ['in a part of the property', object({ id: { allOf: [ref('Text'), { readOnly: true }] } })],
  ['beside null', object({ id: { anyOf: [ref('Id'), { type: 'null' }] } })],
  ['in another part than its requirement', { allOf: [ref('Marked'), { required: ['id'] }] }],
  [
    'on what a parent requires',
    { allOf: [ref('Plain'), { properties: { id: { readOnly: true } } }] },
  ],
  ['on what a branch requires', { properties: { id: readOnly }, oneOf: [ref('Plain')] }],
])('the mark may stand %s', (_case, Subject) => {
  const { isRequest, isResponse } = echoing({
    Subject,
    Id: readOnly,
    Text: string,
    Marked: object({ id: readOnly }, []),
    Plain: object({ id: string }),
  });
  expect([isRequest({}), isResponse({}), isResponse({ id: 'a' })]).toEqual([true, false, true]);
});

test('a schema that only requests use is there in both views', () => {
  const paths = { '/': { post: { requestBody: json(ref('User')) } } };
  expect(namesOf(withSchemas({ User: object({ id: readOnly }) }, { paths }))).toEqual([
    'User',
    'User (input)',
  ]);
});
