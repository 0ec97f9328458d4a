import { describe, expect, test } from '@jest/globals';
import {
  apiOf,
  bytes,
  json,
  key,
  named,
  namesOf,
  object,
  operationOf,
  ref,
  string,
  withSchemas,
} from './fixtures.js';

const pet = object({ name: string });
const offering = (schema: unknown, ...types: string[]) => ({
  content: Object.fromEntries(types.map((type) => [type, { schema }])),
});
const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';

describe('responses', () => {
  test.each([
    [['200', '201', '4xx', 'default', 'x-note', 'OK'], '200+ 201+ 4XX default'],
    [['2XX', 'default'], '2XX+ default'],
    [['404', 'default'], '404 default+'],
  ])('%j are %s', (statuses, expected) => {
    const { responses } = operationOf({
      responses: Object.fromEntries(statuses.map((one) => [one, {}])),
    });
    expect(
      responses.map(({ status, isSuccess }) => status + (isSuccess ? '+' : '')).join(' '),
    ).toBe(expected);
  });

  test.each([
    ['application/problem+json', pet, { kind: 'json', schema: pet }],
    ['application/xml', pet, { kind: 'text', schema: string }],
    ['text/plain', { ...string, enum: ['ok'] }, { kind: 'text', schema: { enum: ['ok'] } }],
    ['image/png', undefined, { kind: 'binary', schema: bytes }],
    [MULTIPART, pet, { kind: 'binary', schema: bytes }],
    ['*/*', pet, { kind: 'json', mediaType: 'application/json' }],
    ['*/*', bytes, { kind: 'binary', mediaType: '*/*' }],
    ['image/*', string, { kind: 'binary', mediaType: 'image/*' }],
  ])('%s with %j', (type, schema, content) => {
    const { responses } = operationOf({ responses: { 200: offering(schema, type) } });
    expect(responses[0]!.contents).toMatchObject([content]);
  });

  test('a success keeps only its JSON, a failure everything, and a 204 nothing', () => {
    const both = offering(pet, 'application/xml', 'application/json', '*/*');
    const { responses } = operationOf({ responses: { 200: both, 204: both, 400: both } });
    expect(responses.map(({ contents }) => contents.map(({ kind }) => kind))).toEqual([
      ['json'],
      [],
      ['text', 'json'],
    ]);
  });

  test('examples are gathered, also through references', () => {
    const media = { example: 1, examples: { a: { $ref: '#/x-two' }, b: { externalValue: 'b' } } };
    const responses = { 200: { content: { 'application/json': media } } };
    expect(
      operationOf({ responses }, { 'x-two': { value: 2 } }).responses[0]!.contents[0]!.examples,
    ).toEqual([1, 2]);
  });
});

describe('request bodies', () => {
  test.each([
    [['text/xml', MULTIPART, FORM, 'application/json'], 'json'],
    [['text/xml', MULTIPART, FORM], 'form'],
    [['text/xml', MULTIPART], 'multipart'],
    [['text/xml', 'image/png'], 'text'],
  ])('of %j, the %s is sent', (types, kind) => {
    expect(operationOf({ requestBody: offering(pet, ...types) }).body!.kind).toBe(kind);
  });

  test("a field's style overrides its media type in a form, but not in a part of 3.0", () => {
    const encoding = { a: { style: 'deepObject', contentType: 'application/json' } };
    const fields = (type: string) =>
      operationOf({ requestBody: { content: { [type]: { encoding } } } }, { openapi: '3.0.3' })
        .body!.fields;
    expect(fields(FORM).get('a')).toEqual({ style: 'deepObject' });
    expect(fields(MULTIPART).get('a')).toEqual({ contentType: 'application/json' });
  });

  test('a GET has none', () => {
    const api = apiOf({ paths: { '/': { get: { requestBody: json(pet) } } } });
    expect(api.operations[0]!.body).toBeUndefined();
    expect(api.warnings).toEqual([expect.stringContaining('no body with GET')]);
  });
});

describe('bytes', () => {
  const sent = (type: string, schema: unknown) =>
    operationOf({ requestBody: offering(schema, type) }).body!;

  test.each([bytes, { format: 'binary' }, { type: 'file' }, { contentMediaType: 'image/png' }])(
    '%j is bytes as a body, a part or its item, and text in JSON',
    (file) => {
      const form = (one: unknown, inJson: unknown) =>
        object({ one, many: { type: 'array', items: one }, nested: object({ inJson }) });
      expect(sent('text/csv', file)).toMatchObject({ kind: 'binary', schema: bytes });
      expect(sent(MULTIPART, form(file, file)).schema).toEqual(form(bytes, string));
      expect(sent('application/json', form(file, file)).schema).toEqual(form(string, string));
      expect(sent(FORM, form(file, file)).schema).toEqual(form(string, string));
    },
  );

  test('base64 is text', () => {
    const file = { ...string, contentMediaType: 'image/png', contentEncoding: 'base64' };
    expect(sent(MULTIPART, object({ file })).schema).toEqual(object({ file: string }));
  });

  test('a named schema is split only if JSON uses it too', () => {
    const schemas = { Form: object({ file: bytes }) };
    const post = { requestBody: offering(ref('Form'), MULTIPART) };
    const alone = withSchemas(schemas, { paths: { '/': { post } } });
    expect([...alone.schemas.values()]).toEqual([
      { name: 'Form', isInput: false, schema: schemas.Form },
    ]);

    const both = withSchemas(schemas, {
      paths: { '/': { post, put: { requestBody: json(ref('Form')) } } },
    });
    expect(namesOf(both)).toEqual(['Form', 'FormUpload']);
    expect(named(both, 'Form')).toEqual(object({ file: string }));
    expect(both.operations.map(({ body }) => body!.schema)).toEqual([
      { $ref: `parts:${key('Form')}` },
      ref('Form'),
    ]);
  });
});
