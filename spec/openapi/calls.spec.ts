// What generated clients send and give, for the documents that frameworks emit.
import { afterEach, describe, expect, test } from '@jest/globals';
import type { AsyncResult, Result } from 'twotrack';
import { createCaller, createClient, type ApiOptions, type HttpError } from 'twotrack/client';
import type { Api } from '../../lib/openapi/model.js';
import { definitionOf, endpointOf } from '../../lib/openapi/wire.js';
import { listen, reply, unfinished, type Responder, type Seen } from '../client/loopback.js';
import { read } from './cases/read.js';
import { apiOf } from './normalise/fixtures.js';

const servers: { close(): void }[] = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.close();
});

const typed = (type: string, body: string | Uint8Array, status = 200) =>
  reply(status, body, { 'content-type': type });

/** Calls operations by id on a loopback server, which also stands for the document's own. */
async function open(source: string | Api, ...responders: Responder[]) {
  const api = typeof source === 'string' ? await read(source).unwrap() : source;
  const server = await listen(...responders);
  servers.push(server);
  const local = <T>(data: T) =>
    JSON.parse(JSON.stringify(data).replaceAll('http://api.invalid', server.url)) as T;
  const using =
    (settings: ApiOptions) =>
    (id: string, input?: object, options?: object): AsyncResult<unknown, HttpError> => {
      const endpoint = endpointOf(api.operations.find((one) => one.id === id)!);
      return createCaller(local(definitionOf(api)), settings)(local(endpoint), input, options);
    };
  return { ...server, api, using, call: using(api.server ? {} : { baseUrl: server.url }) };
}

const answering = (content: object, more: object = {}) =>
  apiOf({
    paths: { '/': { get: { operationId: 'get', responses: { 200: { content }, ...more } } } },
  });

async function partsOf({ body, headers }: Seen) {
  const form = await new Response(new Uint8Array(body), {
    headers: { 'content-type': headers['content-type']! },
  }).formData();
  return Promise.all(
    [...form].map(async ([name, part]) => [
      name,
      typeof part === 'string' ? part : `file ${await part.text()}`,
    ]),
  );
}

async function itemsOf(stream: unknown, most = Infinity) {
  const items = [];
  for await (const item of stream as AsyncIterable<Result<unknown, unknown>>)
    if (items.push(item.unwrap()) === most) break;
  return items;
}

describe('a success', () => {
  test.each([
    ['text/plain', 'hello', 'hello'],
    ['application/json', 'hello', 'hello'],
    ['application/json', '"hello"', 'hello'],
    ['text/plain', '12345678901234567890', '12345678901234567890'],
    ['application/json', 'null', 'null'],
    ['application/json', '{"a":1}', '{"a":1}'],
    ['text/plain', '', ''],
  ])('with a string schema is a string: %s %s', async (type, body, value) => {
    const { call } = await open('spring-plain-string', typed(type, body));
    expect(await call('getToken').unwrap()).toBe(value);
  });

  const json = (schema: object) => ({ 'application/json': { schema } });
  const [text, list] = [{ type: 'string' }, { type: 'array' }];
  test.each([
    [json({ type: ['string', 'null'] }), 'application/json', 'null', null],
    [json({ anyOf: [text, list] }), 'application/json', '[1]', [1]],
    [json({ anyOf: [text, list] }), 'text/plain', '1', '1'],
    [json({ enum: ['on'] }), 'text/plain', 'on', 'on'],
    [json({}), 'text/plain', 'bare', 'bare'],
    [json({}), 'text/plain', '[1]', [1]],
    [json(list), 'text/html', '[1]', [1]],
    [{ ...json(list), 'text/plain': { schema: list } }, 'text/plain', '[1]', [1]],
    [{ ...json(text), 'text/plain': { schema: text } }, 'text/plain', '"kept"', '"kept"'],
    [{ 'text/plain': { schema: text } }, 'application/json', '"quoted"', 'quoted'],
    [{ 'text/csv': {}, 'text/html': {} }, 'application/json', '[1]', '[1]'],
  ])('has its declared type: %j as %s %s', async (content, type, body, value) => {
    const { call } = await open(answering(content), typed(type, body));
    expect(await call('get').unwrap()).toEqual(value);
  });

  test.each(['application/json', 'text/csv', '*/*'])(
    'with a binary schema is a Blob under %s',
    async (type) => {
      const api = answering(
        { [type]: { schema: { type: 'string', format: 'binary' } } },
        { 204: {} },
      );
      const { call } = await open(api, typed('application/json', '[1]'), reply(204));
      expect(await ((await call('get').unwrap()) as Blob).text()).toBe('[1]');
      expect(await call('get').unwrap()).toBeUndefined();
    },
  );

  test('is read by the schema of its own status', async () => {
    const api = answering(json(text), { 201: { content: json(list) } });
    const { call } = await open(
      api,
      typed('application/json', '[1]'),
      typed('application/json', '[1]', 201),
    );
    expect([await call('get').unwrap(), await call('get').unwrap()]).toEqual(['[1]', [1]]);
  });

  test('of bytes is not garbled into a string', async () => {
    const { call } = await open(
      'spring-plain-string',
      typed('image/png', new Uint8Array([0x89, 0xff])),
    );
    expect((await call('getToken')).error?.message).toContain("as: 'stream'");
  });

  test('that FastAPI declares beside any JSON is a Blob', async () => {
    const { call } = await open('fastapi-file-response', typed('application/pdf', '%PDF'));
    expect(await call('export_export_get').unwrap()).toMatchObject({
      type: 'application/pdf',
      size: 4,
    });
  });

  test('is chosen by `accept`, and is an error that names the option when it comes unasked', async () => {
    const { call, seen } = await open('json-or-csv', typed('text/csv; charset=utf-8', '1'));
    expect(await call('getRows', {}, { accept: 'text/csv' }).unwrap()).toBe('1');
    expect((await call('getRows')).error).toMatchObject({
      code: 'Decode',
      message: expect.stringContaining("accept: 'text/csv'"),
    });
    expect(seen.map(({ headers }) => headers.accept)).toEqual(['text/csv', 'application/json']);
  });

  test('comes with its status and headers under `withResponse`', async () => {
    const { call } = await open('response-headers', reply(201, '', { location: '/books/1' }));
    const response = await call('addBook', {}, { withResponse: true }).unwrap();
    expect(response).toMatchObject({ status: 201, body: undefined });
    expect((response as Response).headers.get('location')).toBe('/books/1');
  });
});

describe('a stream', () => {
  const live = (type: string, start: string) => unfinished(200, start, { 'content-type': type });

  test('gives typed events and lines as they come, and asks for them', async () => {
    const { call, seen } = await open(
      'event-stream',
      live('text/event-stream', 'data: {"n":1}\n\n'),
      live('application/jsonl', '{"n":2}\n'),
    );
    expect(await itemsOf(await call('watchTicks', {}, { as: 'events' }).unwrap(), 1)).toMatchObject(
      [{ data: { n: 1 } }],
    );
    expect(await itemsOf(await call('readLines', {}, { as: 'lines' }).unwrap(), 1)).toEqual([
      { n: 2 },
    ]);
    expect(seen.map(({ headers }) => headers.accept)).toEqual([
      'text/event-stream',
      'application/jsonl',
    ]);
  });

  test('beside JSON is refused at once unless it is asked for', async () => {
    const { call, seen } = await open(
      'json-or-event-stream',
      live('text/event-stream', 'data: {"delta":"a"}\n\ndata: [DONE]\n\n'),
    );
    expect((await call('chat', { body: {} })).error).toMatchObject({
      code: 'Decode',
      message: expect.stringContaining("as: 'events'"),
    });
    await seen[0]?.closed;
    expect(
      await itemsOf(await call('chat', { body: {} }, { as: 'events' }).unwrap()),
    ).toMatchObject([{ data: { delta: 'a' } }]);
  });

  const event = (data: object) => ({ properties: { event: {}, data } });
  test.each([
    [{}, '[1]'],
    [{ schema: { type: 'string' } }, '[1]'],
    [{ itemSchema: event({ type: 'string' }) }, '[1]'],
    [{ itemSchema: { oneOf: [event({ const: 'ping' }), event({ type: 'array' })] } }, '[1]'],
    [{ itemSchema: { oneOf: [event({ const: '[DONE]' }), event({ type: 'array' })] } }, [1]],
    [{ schema: { type: 'array', items: event({ contentMediaType: 'application/json' }) } }, [1]],
  ])('of events under %j has the data %j', async (media, data) => {
    const { call } = await open(
      answering({ 'text/event-stream': media }),
      typed('text/event-stream', 'data: [1]\n\n'),
    );
    expect(await itemsOf(await call('get', {}, { as: 'events' }).unwrap())).toMatchObject([
      { data },
    ]);
  });

  test('of bytes goes past maxBodyBytes', async () => {
    const { using, url } = await open('json-or-csv', typed('text/csv', '1,2,3'));
    const stream = await using({ baseUrl: url, maxBodyBytes: 2 })(
      'getRows',
      {},
      { as: 'stream', accept: 'text/csv' },
    ).unwrap();
    expect(await new Response(stream as ReadableStream).text()).toBe('1,2,3');
  });
});

describe('a request', () => {
  const image = new Blob(['png']);

  test('goes as multipart when it holds a file, and else as JSON', async () => {
    const { call, seen } = await open('json-and-multipart-file');
    await call('photos_create', { body: { caption: 'a', image } }).unwrap();
    await call('photos_create', { body: { image: 'url' } }).unwrap();
    expect(await partsOf(seen[0]!)).toEqual([
      ['caption', 'a'],
      ['image', 'file png'],
    ]);
    expect(String(seen[1]?.body)).toBe('{"image":"url"}');
  });

  test.each([
    ['json-or-event-stream', 'chat'],
    ['form-object-field', 'save'],
  ])('with a file that %s cannot carry is refused', async (name, id) => {
    const { call, seen } = await open(name);
    expect((await call(id, { body: { deep: [{ image }] } })).error?.message).toContain(
      'A file cannot be sent',
    );
    expect(seen).toEqual([]);
  });

  test('has an object in a form as JSON', async () => {
    const { call, seen } = await open('form-object-field');
    await call('save', { body: { id: '1', billing: { id: '2' } } }).unwrap();
    expect([...new URLSearchParams(String(seen[0]?.body))]).toEqual([
      ['id', '1'],
      ['billing', '{"id":"2"}'],
    ]);
  });

  test('has styles in multipart', async () => {
    const { call, seen } = await open('multipart-explode-false');
    await call('upload', { body: { ids: [1, 2], meta: { a: 'x y' } } }).unwrap();
    expect(await partsOf(seen[0]!)).toEqual([
      ['ids', '1,2'],
      ['meta[a]', 'x y'],
    ]);
  });

  test.each([
    [
      'query-object-array',
      'listBooks',
      { query: { pageable: { page: 0, sort: ['name,asc', 'id'] } } },
      'GET /books?page=0&sort=name%2Casc&sort=id',
    ],
    [
      'path-with-slashes',
      'getResource',
      { path: { name: 'a/b:c?d#e\\%2e' } },
      'GET /v1/a/b:c%3Fd%23e%5C%2e',
    ],
    ['query-method', 'listBooks', { query: { author: 'Le Guin' } }, 'GET /books?author=Le%20Guin'],
    ['query-method', 'searchBooks', { body: {} }, 'QUERY /books'],
    ['query-method', 'copyBooks', {}, 'COPY /books'],
  ])('of %s, %s', async (name, id, input, line) => {
    const { using } = await open(name);
    // Node's own server refuses the method QUERY before version 22.
    const fetch = async (url: string, { method }: RequestInit) =>
      new Response(`${method} ${url.replace('http://api.invalid', '')}`);
    expect(await using({ baseUrl: 'http://api.invalid', fetch })(id, input).unwrap()).toBe(line);
  });

  test.each(['a/../b', './a', 'a/..', '/a'])('with the path %s is refused', async (name) => {
    const { call } = await open('path-with-slashes');
    expect((await call('getResource', { path: { name } })).error?.code).toBe('Request');
  });
});

describe('credentials and servers', () => {
  test('a scheme that no operation names is sent', async () => {
    const { using, url, seen } = await open('scheme-without-security');
    await using({ baseUrl: url, auth: { bearer: 'tok' } })('getMe').unwrap();
    expect(seen[0]?.headers.authorization).toBe('Bearer tok');
  });

  test('then all that are given are, but not to a public operation; beside a named one, it warns', async () => {
    const securitySchemes = {
      a: { type: 'apiKey', in: 'query', name: 'a' },
      b: { type: 'apiKey', in: 'query', name: 'b' },
    };
    const documentWith = (security: object[]) =>
      apiOf({
        components: { securitySchemes },
        paths: { '/': { get: { operationId: 'get' }, put: { operationId: 'put', security } } },
      });
    const { using, url, seen } = await open(documentWith([]));
    for (const id of ['get', 'put'])
      await using({ baseUrl: url, auth: { a: '1', b: '2' } })(id).unwrap();
    expect(seen.map((request) => request.url)).toEqual(['/?a=1&b=2', '/']);
    expect(documentWith([{ a: [] }]).warnings).toEqual([
      expect.stringMatching(/securitySchemes\/b: no operation names/),
    ]);
  });

  test('an authorization parameter is sent', async () => {
    const { api, call, seen } = await open('authorization-parameter');
    await call('getMe', { headers: { authorization: 'Key 1' } }).unwrap();
    expect([api.operations[0]?.parameters[0]?.name, seen[0]?.headers.authorization]).toEqual([
      'authorization',
      'Key 1',
    ]);
  });

  test("a client without a baseUrl gets the document's server", async () => {
    const { using, seen } = await open('client-loses-server');
    await using({ client: createClient({ retry: true }) })('ping').unwrap();
    expect(seen[0]?.url).toBe('/api/ping');
  });

  test('own servers are resolved, filled in, replaced by a baseUrl, or given an address', async () => {
    const { api, using, url, seen } = await open('operation-server');
    const settings = [
      { serverVariables: { region: 'us' } },
      { baseUrl: `${url}/base`, servers: { '/legacy': `${url}/old-home` } },
    ];
    for (const one of settings)
      for (const id of ['uploadFile', 'getOld', 'getRegional']) await using(one)(id).unwrap();
    expect(seen.map((request) => request.url)).toEqual([
      '/uploads/files',
      '/legacy/old',
      '/us/regional',
      '/base/files',
      '/old-home/old',
      '/base/regional',
    ]);
    expect(api.warnings[1]).toMatch(/\/legacy is the server of getOld.*`servers`/);
  });
});

describe('Swagger 2.0', () => {
  test('has its base path, collection formats and credentials', async () => {
    const { using, seen } = await open('swagger', typed('application/json', '{"name":"Rex"}'));
    const two = ['a', 'b'];
    const input = { path: { ids: [1, 2] }, query: { csv: two, ssv: two, tsv: two, multi: two } };
    expect(
      await using({ auth: { login: { username: 'a', password: 'b' } } })(
        'findPets',
        input,
      ).unwrap(),
    ).toEqual({ name: 'Rex' });
    await using({ auth: { key: 'k' } })('addPet', { body: { name: null } }).unwrap();
    expect(seen).toMatchObject([
      {
        url: '/v2/pets/1%7C2?csv=a,b&ssv=a%20b&tsv=a%09b&multi=a&multi=b',
        headers: { authorization: 'Basic YTpi' },
      },
      { url: '/v2/pets', headers: { 'x-key': 'k' }, body: Buffer.from('{"name":null}') },
    ]);
  });

  test('has forms and files', async () => {
    const { call, seen } = await open('swagger', reply(204), typed('image/png', 'png'));
    await call('tagPets', { body: { note: 'new', tags: [1, 2] } }).unwrap();
    expect(
      await call('addPhoto', { body: { photo: new Blob(['png']), tags: [1, 2] } }).unwrap(),
    ).toMatchObject({ size: 3 });
    expect(String(seen[0]?.body)).toBe('note=new&tags=1%7C2');
    expect(await partsOf(seen[1]!)).toEqual([
      ['photo', 'file png'],
      ['tags', '1,2'],
    ]);
  });

  test("has warnings that point into the user's file", async () => {
    expect((await read('swagger').unwrap()).warnings).toEqual([
      '#/paths/~1pets/patch/parameters/1/items/minimum: ignored, as its value is not valid',
    ]);
  });
});
