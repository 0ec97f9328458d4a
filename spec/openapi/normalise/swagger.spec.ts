import { expect, test } from '@jest/globals';
import { apiOf, string } from './fixtures.js';

const swaggerOf = (document: object) => apiOf({ openapi: undefined, swagger: '2.0', ...document });

test.each([
  [{}, undefined],
  [{ basePath: '/v1' }, '/v1'],
  [{ host: 'shop.example' }, 'https://shop.example'],
  [{ host: 'shop.example', basePath: 'v1' }, 'https://shop.example/v1'],
  [{ host: 'shop.example', schemes: ['http'] }, 'http://shop.example'],
  [{ host: 'shop.example', schemes: ['http', 'https'] }, 'https://shop.example'],
  [{ host: 'localhost:8080' }, 'http://localhost:8080'],
])('the server of %j is %s', (document, url) => {
  expect(swaggerOf({ paths: {}, ...document }).server?.url).toBe(url);
});

test.each([
  [[], 'application/x-www-form-urlencoded'],
  [['multipart/form-data'], 'multipart/form-data'],
  [
    ['multipart/form-data', 'application/x-www-form-urlencoded'],
    'application/x-www-form-urlencoded',
  ],
])('fields without a file, under %j, go as %s', (consumes, mediaType) => {
  const post = { consumes, parameters: [{ name: 'note', in: 'formData', ...string }] };
  expect(swaggerOf({ paths: { '/': { post } } }).operations[0]?.body).toMatchObject({ mediaType });
});

test('extensions are passed over, and a parameter may have a schema as in 3.0', () => {
  const get = { parameters: [{ name: 'tag', in: 'query', schema: string }] };
  const { operations } = swaggerOf({
    paths: { 'x-note': { get }, '/': { summary: 'Tags', 'x-owner': 'shop', get } },
  });
  expect(operations).toMatchObject([{ parameters: [{ name: 'tag', schema: string }] }]);
});
