// What the fields of Swagger 2.0 and OpenAPI 3.2 make a request send.
// The styles themselves are in spec/client/endpoints/wire.spec.ts.
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { describe, expect, test } from '@jest/globals';
import { emitClient } from '../../../lib/openapi/emit/index.js';
import { describeTools } from '../../../lib/openapi/tools/index.js';
import type { Seen } from '../../client/loopback.js';
import { cleanUps, serve } from '../../mcp/fixtures.js';
import { read } from '../cases/read.js';
import { load } from '../emit/load.js';
import { string } from '../normalise/fixtures.js';
import {
  FORM,
  MULTIPART,
  token,
  list,
  grid,
  query,
  cookie,
  field,
  v3,
  v2,
  type Source,
  generated,
  asTool,
} from './fixtures.js';

const wireOf = ([request]: Seen[]) => ({
  ...request?.headers,
  url: request?.url,
  body: request?.body.toString(),
});

describe('a generated client and a tool', () => {
  const m = [[1, 2], [3]];
  const bySelf = { $self: 'https://zoo.example/api', components: { securitySchemes: { token } } };
  const keyed = {
    components: { securitySchemes: { token: { type: 'apiKey', in: 'query', name: 'key' } } },
  };
  const jsonItems = [list(string), { contentType: 'application/json' }] as const;

  test.each<[string, Source, Record<string, unknown>, Record<string, unknown>]>([
    ['lists in a list', 'swagger-schemes grid', { query: { m } }, { url: '/grid?m=1,2%7C3' }],
    [
      'inner lists without a format',
      v2({ parameters: [{ name: 'm', in: 'query', ...grid('multi') }] }),
      { query: { m } },
      { url: '/?m=1,2&m=3' },
    ],
    [
      'three levels of lists',
      v2({ parameters: [{ name: 'm', in: 'path', ...list(grid('ssv', 'tsv')) }] }, '/{m}'),
      { path: { m: [m, [[4]]] } },
      { url: '/1%092%203,4' },
    ],
    [
      'inner lists in a header',
      v2({ parameters: [{ name: 'm', in: 'header', ...grid('csv', 'pipes') }] }),
      { headers: { m } },
      { m: '1|2,3' },
    ],
    [
      'inner lists in a form',
      v2({ parameters: [{ name: 'm', in: 'formData', ...grid('multi', 'ssv') }] }),
      { body: { m } },
      { body: 'm=1%202&m=3' },
    ],
    [
      'inner lists in a part',
      v2({ consumes: [MULTIPART], parameters: [{ name: 'm', in: 'formData', ...grid('pipes') }] }),
      { body: { m } },
      { body: expect.stringContaining('\r\n1,2|3\r\n') },
    ],
    [
      'an empty value',
      v2({ parameters: [{ name: 'q', in: 'query', ...string, allowEmptyValue: true }] }),
      { query: { q: '' } },
      { url: '/?q=' },
    ],
    [
      'a query in the path',
      'query-in-path-key find',
      { query: { user: 'ada' } },
      { url: '/find?user=ada' },
    ],
    [
      'a query expression',
      'query-in-path-key list',
      { query: { page: 1 } },
      { url: '/list?page=1' },
    ],
    ['a query expression without values', 'query-in-path-key list', {}, { url: '/list' }],
    [
      'a fixed pair and an expression',
      v3({ parameters: [query('a'), query('b')] }, '/?x=1{&a,b*}'),
      { query: { b: '2' } },
      { url: '/?x=1&b=2' },
    ],
    [
      'a fixed pair that is a required parameter',
      v3({ parameters: [query('x', { required: true })] }, '/?x=1&y'),
      { query: { x: '1' } },
      { url: '/?y&x=1' },
    ],
    [
      'a path parameter in the query',
      v3({ parameters: [query('a', { in: 'path' })] }, '/?x={a}'),
      { path: { a: '&' } },
      { url: '/?x=%26' },
    ],
    [
      'a credential in the path',
      v3({ security: [{ token: [] }] }, '/?key={key}', keyed),
      {},
      { url: '/?key=t' },
    ],
    [
      'JSON in a header',
      'query-in-path-key upload',
      { headers: { 'X-Args': { name: '東京é😀\x7f' } } },
      { 'x-args': String.raw`{"name":"\u6771\u4eac\u00e9\ud83d\ude00\u007f"}` },
    ],
    [
      'a cookie of the style cookie',
      'version-3.2 greet',
      { cookies: { greeting: 'Hi%2C a/b=' } },
      { cookie: 'greeting=Hi%2C a/b=' },
    ],
    [
      'an exploded cookie',
      v3(cookie({ style: 'cookie' })),
      { cookies: { c: { a: '/', b: 2 } } },
      { cookie: 'a=/; b=2' },
    ],
    [
      'a list in one cookie',
      v3(cookie({ style: 'cookie', explode: false })),
      { cookies: { c: ['/', 2] } },
      { cookie: 'c=/,2' },
    ],
    [
      'a cookie of the style form',
      v3(cookie({})),
      { cookies: { c: '/ %2C' } },
      { cookie: 'c=%2F%20%252C' },
    ],
    [
      'allowReserved in a cookie',
      v3(cookie({ allowReserved: true })),
      { cookies: { c: '/%2C;' } },
      { cookie: 'c=/%2C%3B' },
    ],
    [
      'escapes under allowReserved',
      'version-3.2 find',
      { path: { path: 'a%2Bb/5%' }, query: { q: 'a%2bb%2%25' } },
      { url: '/find/a%2Bb/5%25?q=a%2bb%252%25' },
    ],
    [
      'allowReserved in a form',
      v3(field(FORM, string, { allowReserved: true })),
      { body: { f: 'a%2B+' } },
      { body: 'f=a%2B%2B' },
    ],
    ['a scheme by its URI', 'version-3.2 secret', {}, { authorization: 'Bearer t' }],
    [
      'a scheme through $self',
      v3({ security: [{ 'api#/components/securitySchemes/token': [] }] }, '/', bySelf),
      {},
      { authorization: 'Bearer t' },
    ],
    [
      'a body without its tag',
      'version-3.2 adopt',
      { body: { name: 'Rex' } },
      { body: '{"name":"Rex"}' },
    ],
    [
      'a body with an unknown tag',
      'version-3.2 adopt',
      { body: { kind: 'Dog' } },
      { body: '{"kind":"Dog"}' },
    ],
    [
      'JSON for each item of a field',
      v3(field(FORM, ...jsonItems)),
      { body: { f: ['a', 'b'] } },
      { body: 'f=%22a%22&f=%22b%22' },
    ],
    [
      'JSON for each item of a part',
      v3(field(MULTIPART, ...jsonItems)),
      { body: { f: ['a', 'b'] } },
      { body: expect.stringMatching(/\n"a"\r[^]*\n"b"\r/) },
    ],
    [
      'JSON for a whole list before 3.2',
      v3(field(FORM, ...jsonItems), '/', { openapi: '3.1.0' }),
      { body: { f: ['a'] } },
      { body: 'f=%5B%22a%22%5D' },
    ],
  ])('send %s', async (_, source, input, wire) => {
    const [client, tool] = [await generated(source), await asTool(source)];
    await client.call(input).unwrap();
    expect(await tool.call(input)).toMatchObject({ isError: false });
    expect([wireOf(client.seen), wireOf(tool.seen)]).toMatchObject([wire, wire]);
    if (typeof source !== 'string') expect(source.warnings).toEqual([]);
  });

  test.each<[Source, Record<string, unknown>]>([
    ['version-3.2 greet', { cookies: { greeting: 'a; admin=1' } }],
    [v3(cookie({ style: 'cookie' })), { cookies: { c: { 'admin=1': '' } } }],
    ['version-3.2 find', { path: { path: 'a/%2e%2E/b' } }],
    ['version-3.2 find', { path: { path: '..%2Fb' } }],
  ])('refuse a value that would leave its place: case %#', async (source, input) => {
    const [client, tool] = [await generated(source), await asTool(source)];
    expect((await client.call(input)).error?.code).toBe('Request');
    expect(await tool.call(input)).toMatchObject({ isError: true });
    expect([...client.seen, ...tool.seen]).toEqual([]);
  });

  /** Node's HTTP server refuses unknown methods and TLS, so this one records the first bytes. */
  async function bareServer() {
    const starts: string[] = [];
    const server = createServer((socket) =>
      socket
        .on('error', () => undefined)
        .once('data', (data) => {
          starts.push(data[0] === 0x16 ? 'TLS' : data.toString().split(' HTTP')[0]!);
          socket.end('HTTP/1.1 204 No Content\r\nconnection: close\r\n\r\n');
        }),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    cleanUps.push(() => server.close());
    return { starts, host: `127.0.0.1:${(server.address() as AddressInfo).port}` };
  }

  test('send an additional method as it is spelt', async () => {
    const { starts, host } = await bareServer();
    const baseUrl = `http://${host}`;
    await (await generated('version-3.2 makeThing', undefined, { baseUrl })).call().unwrap();
    await (await asTool('version-3.2 makeThing', undefined, baseUrl)).call();
    expect(starts).toEqual(['mkThing /secret', 'mkThing /secret']);
  });

  test.each([
    [['http'], ['https'], 'TLS'],
    [['http'], ['http', 'https'], 'TLS'],
    [['http'], ['wss'], 'TLS'],
    [['https'], [], 'TLS'],
    [['https'], ['http'], 'POST /v1/'],
  ])("under the schemes %j, follow an operation's %j", async (shared, schemes, start) => {
    const { starts, host } = await bareServer();
    const api = v2({ schemes }, '/', { host, basePath: '/v1', schemes: shared });
    await load(emitClient(api)).createApi({}).act!();
    await (await serve(describeTools(api), { env: { API_BASE_URL: undefined } })).call('act');
    expect(starts).toEqual([start, start]);
  });
});

test("an operation's schemes leave the others on the document's", async () => {
  const { server, operations } = await read('swagger-schemes').unwrap();
  expect(operations.map((one) => (one.server ?? server)?.url)).toEqual([
    'https://api.invalid',
    'http://api.invalid',
  ]);
});
