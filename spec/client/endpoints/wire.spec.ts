import { expect, test } from '@jest/globals';
import { createCaller, type Endpoint, type EndpointInput } from 'twotrack/client';
import { useServer } from './support.js';

const server = useServer();

async function sent(endpoint: Partial<Endpoint>, input: EndpointInput) {
  await createCaller({}, { baseUrl: server.baseUrl })(
    { method: 'POST', path: '/', ...endpoint },
    input,
  ).unwrap();
  return server.seen.at(-1)!;
}

const values = ['a b', ['a', 'b,c'], { x: 1, y: 'b,c', z: undefined }];

test.each([
  ['simple', false, ['a%20b', 'a,b%2Cc', 'x,1,y,b%2Cc']],
  ['simple', true, ['a%20b', 'a,b%2Cc', 'x=1,y=b%2Cc']],
  ['label', false, ['.a%20b', '.a,b%2Cc', '.x,1,y,b%2Cc']],
  ['label', true, ['.a%20b', '.a.b%2Cc', '.x=1.y=b%2Cc']],
  ['matrix', false, [';p=a%20b', ';p=a,b%2Cc', ';p=x,1,y,b%2Cc']],
  ['matrix', true, [';p=a%20b', ';p=a;p=b%2Cc', ';x=1;y=b%2Cc']],
] as const)('in a path, %s with explode %p', async (style, explode, expected) => {
  for (const p of values)
    await sent(
      { path: '/at/{p}', encodings: { path: { p: { style, explode } } } },
      { path: { p } },
    );
  expect(server.seen.map(({ url }) => url)).toEqual(expected.map((text) => `/at/${text}`));
});

test.each([
  [{}, ['p=a%20b', 'p=a&p=b%2Cc', 'x=1&y=b%2Cc']],
  [{ explode: false }, ['p=a%20b', 'p=a,b%2Cc', 'p=x,1,y,b%2Cc']],
  [{ style: 'spaceDelimited' }, ['p=a%20b', 'p=a%20b%2Cc', 'p=x%201%20y%20b%2Cc']],
  [{ style: 'pipeDelimited' }, ['p=a%20b', 'p=a%7Cb%2Cc', 'p=x%7C1%7Cy%7Cb%2Cc']],
  [{ style: 'pipeDelimited', explode: true }, ['p=a%20b', 'p=a&p=b%2Cc', 'x=1&y=b%2Cc']],
  [{ style: 'deepObject' }, ['p=a%20b', 'p%5B0%5D=a&p%5B1%5D=b%2Cc', 'p%5Bx%5D=1&p%5By%5D=b%2Cc']],
  [{ allowReserved: true }, ['p=a%20b', 'p=a&p=b,c', 'x=1&y=b,c']],
  [
    { contentType: 'application/json' },
    values.map((one) => `p=${encodeURIComponent(JSON.stringify(one))}`),
  ],
] as const)('in a query and in a form, %j', async (p, expected) => {
  const endpoint = {
    contentType: 'application/x-www-form-urlencoded',
    encodings: { query: { p }, body: { p } },
  };
  for (const value of values) await sent(endpoint, { query: { p: value }, body: { p: value } });
  expect(server.seen.map(({ url }) => url)).toEqual(expected.map((text) => `/?${text}`));
  expect(server.seen.map(({ body }) => String(body))).toEqual(expected);
});

test('odd names and values stay data', async () => {
  const query = {
    id: '{id}&a=#',
    constructor: 0,
    none: null,
    empty: [],
    at: new Date(0),
    deep: { a: { b: false } },
  };
  const encodings = {
    query: { id: { allowReserved: true }, deep: { style: 'deepObject' } },
  } as const;
  const { url } = await sent(
    { path: '/a/{id}?beta=true#second', encodings },
    { path: { id: '../?{x}' }, query },
  );
  expect(url).toBe(
    '/a/..%2F%3F%7Bx%7D?beta=true&id=%7Bid%7D%26a=%23&constructor=0&at=1970-01-01T00%3A00%3A00.000Z&deep%5Ba%5D%5Bb%5D=false',
  );
});

test.each([undefined, '', '.', '..', []])('a path parameter of %j is refused', async (id) => {
  const call = createCaller({}, { baseUrl: server.baseUrl });
  const { error } = await call({ method: 'GET', path: '/a/{id}' }, { path: { id } });
  expect([error?.code, error?.message, server.seen]).toEqual([
    'Request',
    expect.stringContaining('parameter id'),
    [],
  ]);
});

test('headers and cookies', async () => {
  const input = {
    headers: { 'X-List': ['a b', 1], 'X-Map': { a: 1 }, 'X-None': undefined },
    cookies: { a: 'x;y', b: [1, 2] },
  };
  const { headers } = await sent(
    { encodings: { headers: { 'X-Map': { explode: true } }, cookies: { b: { explode: false } } } },
    input,
  );
  expect(headers).toMatchObject({ 'x-list': 'a b,1', 'x-map': 'a=1', cookie: 'a=x%3By; b=1,2' });
  expect(Object.keys(headers)).not.toContain('x-none');
});

test.each([
  [undefined, { a: null }, 'application/json', '{"a":null}'],
  ['application/merge-patch+json', null, 'application/merge-patch+json', 'null'],
  ['text/plain', 'é', 'text/plain', 'é'],
  ['application/octet-stream', new Blob(['ab']), 'application/octet-stream', 'ab'],
  ['image/*', new Blob(['ab'], { type: 'image/png' }), 'image/png', 'ab'],
  ['text/plain', undefined, undefined, ''],
])('a body of %s', async (contentType, body, type, text) => {
  const seen = await sent(contentType ? { contentType } : {}, { body });
  expect([seen.headers['content-type'], String(seen.body)]).toEqual([type, text]);
});

test("multipart: the platform's parser reads files, lists and JSON parts", async () => {
  const encodings = {
    body: { tags: { contentType: 'application/json' }, files: { contentType: 'image/png' } },
  };
  const files = [new File(['one'], 'a"\r\n.txt', { type: 'text/plain' }), new Blob(['two'])];
  const { headers, body } = await sent(
    { contentType: 'multipart/form-data', encodings },
    { body: { files, 'n"': [1, 2], tags: ['a'], owner: { id: 1 }, none: undefined } },
  );

  const form = await new Response(new Uint8Array(body), {
    headers: { 'content-type': headers['content-type']! },
  }).formData();
  const read = async ([name, value]: [string, FormDataEntryValue]) =>
    typeof value === 'string' ? [name, value] : [name, value.type, await value.text()];
  expect(await Promise.all([...form].map(read))).toEqual([
    ['files', 'text/plain', 'one'],
    ['files', 'image/png', 'two'],
    [expect.stringMatching(/^n("|%22)$/), '1'],
    [expect.stringMatching(/^n("|%22)$/), '2'],
    ['tags', '["a"]'],
    ['owner', '{"id":1}'],
  ]);
  expect(String(body)).toContain('name="owner"\r\nContent-Type: application/json\r\n');
  expect(String(body)).toContain('filename="a%22%0D%0A.txt"');
});

test.each([
  [[], 'application/json', '1', 1],
  [[], 'application/json', '', undefined],
  [['application/json'], 'text/plain', '1', 1],
  [['application/xml', 'text/csv'], 'text/csv', '1', '1'],
  [['image/png'], 'image/png', '1', expect.any(Blob)],
  [['application/json', 'text/csv'], 'text/csv', '1', '1'],
  [['application/json', 'text/csv'], 'application/json', '1', 1],
  [['application/json', 'image/png'], 'image/png', '1', expect.any(Blob)],
  [['application/json', 'image/png'], 'image/png', '', undefined],
])('accepting %j, an answer of %s', async (accept, type, body, value) => {
  server.answer = { status: 200, type, body };
  const call = createCaller({}, { baseUrl: server.baseUrl });
  expect(await call({ method: 'GET', path: '/', accept }).unwrap()).toEqual(value);
  expect(server.seen[0]?.headers.accept).toBe(accept.join(', ') || '*/*');
});

test('a ready-made form is sent with its fields', async () => {
  const form = new FormData();
  form.set('name', 'Ada');
  for (const [contentType, given] of [
    ['multipart/form-data', form],
    ['application/x-www-form-urlencoded', new URLSearchParams({ name: 'Ada' })],
  ] as const) {
    const { headers, body } = await sent({ contentType }, { body: given });
    const received = new Response(new Uint8Array(body), {
      headers: { 'content-type': headers['content-type']! },
    });
    expect([...(await received.formData())]).toEqual([['name', 'Ada']]);
  }
});

test('a path without its first slash gets one, and an empty matrix value is its name alone', async () => {
  const encodings = { path: { p: { style: 'matrix' } } } as const;
  expect((await sent({ path: 'a{p}', encodings }, { path: { p: '' } })).url).toBe('/a;p');
});
