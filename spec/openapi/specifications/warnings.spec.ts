// A field that affects the wire and is not carried out prints a warning.
import { describe, expect, test } from '@jest/globals';
import type { Api } from '../../../lib/openapi/model.js';
import { read } from '../cases/read.js';
import { apiOf, object, string } from '../normalise/fixtures.js';
import {
  FORM,
  MULTIPART,
  token,
  list,
  grid,
  query,
  sending,
  returning,
  field,
  v3,
  v2,
} from './fixtures.js';

describe('what is not carried out', () => {
  const pet = object({ name: string });
  const xml = { 'application/xml': { schema: pet } };
  const both = {
    components: { securitySchemes: { token, basic: { type: 'http', scheme: 'basic' } } },
  };
  const scheme = (one: object) => v3({}, '/', { components: { securitySchemes: { one } } });
  const whole = (type: string) => ({ name: 'q', in: 'querystring', content: { [type]: {} } });
  const data = (schema: object) => ({ properties: { data: schema } });

  test.each<[string, string, Api]>([
    ['#/schemes', 'calls use https', v2({}, '/', { host: 'a.invalid', schemes: ['wss'] })],
    ['#/schemes', 'calls use http', v2({}, '/', { host: 'a.invalid', schemes: ['ws'] })],
    ['/post/schemes', 'the base URL decides', v2({ schemes: ['https'] })],
    [
      '/0/collectionFormat',
      'commas',
      v2({ parameters: [{ name: 'a', in: 'header', ...list(string, 'multi') }] }),
    ],
    [
      '/items/collectionFormat',
      'commas',
      v2({ parameters: [{ name: 'a', in: 'query', ...grid('csv', 'dots') }] }),
    ],
    [
      '/parameters/1',
      'has a body parameter',
      v2({
        parameters: [
          { name: 'a', in: 'body' },
          { name: 'b', in: 'formData' },
        ],
      }),
    ],
    [
      '/parameters/0',
      'sets the Accept header',
      v2({ parameters: [{ name: 'Accept', in: 'header' }] }),
    ],
    [
      '/responses/200',
      'returns the body as a string',
      v2({ produces: ['application/xml'], responses: { 200: { schema: pet } } }),
    ],
    ['#/servers/0', 'need a base URL', v3({}, '/', { servers: [{ url: 'wss://a.invalid' }] })],
    ['/trace', 'a Request error', apiOf({ paths: { '/': { trace: {} } } })],
    [
      '/connect',
      'a Request error',
      apiOf({ paths: { '/': { additionalOperations: { connect: {} } } } }),
    ],
    [
      '/get/requestBody',
      'no body with GET',
      apiOf({ paths: { '/': { get: sending('text/plain', {}) } } }),
    ],
    ['/post', 'keep their names', v3({ parameters: [query('user')] }, '/?u={user}')],
    ['/post', 'always sends a=1', v3({ parameters: [query('a')] }, '/?a=1')],
    ['/post', 'taken as a string', v3({}, '/{?page}')],
    ['/post', 'taken as a string', v3({}, '/?a={a}')],
    [
      '/parameters/0',
      'sets the Host header',
      v3({ parameters: [query('Host', { in: 'header' })] }),
    ],
    ['/0/style', 'not a style', v3({ parameters: [query('a', { style: 'cookie' })] })],
    [
      '/application~1xml',
      'in the default style',
      v3({ parameters: [{ name: 'a', in: 'query', content: xml }] }),
    ],
    ['/parameters/0', 'neither a form nor JSON', v3({ parameters: [whole('text/plain')] })],
    ['/post', 'query parameters are ignored', v3({ parameters: [whole(FORM), query('a')] })],
    ['/application~1xml', 'passes the body as a string', v3({ requestBody: { content: xml } })],
    [
      '/application~1json-seq',
      'passes the body as a Blob',
      v3(sending('application/json-seq', { itemSchema: pet })),
    ],
    ['charset=latin1', 'sent as UTF-8', v3(sending('text/plain; charset=latin1', {}))],
    [
      '/multipart~1mixed',
      'named by its index',
      v3(sending('multipart/mixed', { prefixEncoding: [] })),
    ],
    [
      '/multipart~1mixed',
      'named by its index',
      v3(sending('multipart/mixed', { itemEncoding: {} })),
    ],
    [
      '/multipart~1mixed',
      'named by its index',
      v3(sending('multipart/mixed', { schema: list(pet) })),
    ],
    [
      '/f/headers/Content-ID',
      'without this header',
      v3(field(MULTIPART, string, { headers: { 'Content-ID': {}, 'Content-Type': {} } })),
    ],
    ['/f/encoding', 'an object is JSON', v3(field(MULTIPART, pet, { encoding: {} }))],
    [
      '/f/contentType',
      'written as JSON',
      v3(field(MULTIPART, list(pet), { contentType: 'application/xml' })),
    ],
    [
      '/properties/f',
      'Content-Transfer-Encoding',
      v3(field(MULTIPART, { ...string, contentEncoding: 'base64' }, {})),
    ],
    [
      '/multipart~1mixed',
      'returns the body as a Blob',
      v3(returning('multipart/mixed', { itemSchema: pet })),
    ],
    [
      '/itemSchema',
      'stays text',
      v3(returning('text/event-stream', { itemSchema: { oneOf: [data(string), data(pet)] } })),
    ],
    [
      '/security/0',
      'only the last is sent',
      v3({ security: [{ token: [], basic: [] }] }, '/', both),
    ],
    ['/security/0/other.yaml', 'no such usable', v3({ security: [{ 'other.yaml': [] }] })],
    ['/securitySchemes/one', 'ignored', scheme({ type: 'mutualTLS' })],
    ['/securitySchemes/one', 'ignored', scheme({ type: 'http', scheme: 'digest' })],
  ])('is a warning at %s: %s', (place, effect, { warnings }) => {
    expect(warnings).toEqual([expect.stringContaining(`${place}: `)]);
    expect(warnings[0]).toContain(effect);
  });

  test.each(['version-3.2', 'query-in-path-key'])('is not in %s', async (name) => {
    expect((await read(name).unwrap()).warnings).toEqual([]);
  });
});
