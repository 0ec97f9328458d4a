import { describe, expect, test } from '@jest/globals';
import { Readable } from 'node:stream';
import { Result } from 'twotrack';
import type { CallOptions } from 'twotrack/client';
import { bug, crash, untyped } from '../core/fixtures.js';
import { serve, streamOf } from './fixtures.js';
import { reply } from './loopback.js';

test.each(['get', 'post', 'put', 'patch', 'delete', 'head', 'options'] as const)(
  '%s sends its method',
  async (method) => {
    const { api, seen } = await serve(reply(200, '1'));
    expect(await api[method]('/')).toEqual(Result.ok(method === 'head' ? undefined : 1));
    expect(seen[0]!.method).toBe(method.toUpperCase());
  },
);

test('request gives the status and headers too', async () => {
  const { api, seen } = await serve(reply(207, '1', { etag: 'one' }));
  const { status, headers, body } = await api.request('propfind', '/').unwrap();
  expect([seen[0]!.method, status, headers.get('etag'), body]).toEqual(['PROPFIND', 207, 'one', 1]);
});

describe('headers', () => {
  test("a call's lie over its client's in any case, and undefined is left out", async () => {
    const { api, seen } = await serve();
    await api
      .extend({ headers: new Headers({ A: '1', B: '1', C: '1' }) })
      .get('/', { headers: { B: 0, c: undefined, d: undefined } });
    const { a, b, c, d } = seen[0]!.headers;
    expect([a, b, c, d]).toEqual(['1', '0', undefined, undefined]);
  });

  test('a given content type stands over that of json', async () => {
    const { api, seen } = await serve();
    await api.patch('/', { json: {}, headers: { 'Content-Type': 'application/merge-patch+json' } });
    expect(seen[0]!.headers['content-type']).toBe('application/merge-patch+json');
  });
});

describe('a body', () => {
  test.each([0, false, null, '', { name: 'é' }])('json: %j is sent', async (json) => {
    const { api, seen } = await serve();
    await api.post('/', { json });
    expect([seen[0]!.headers['content-type'], String(seen[0]!.body)]).toEqual([
      'application/json',
      JSON.stringify(json),
    ]);
  });

  const bytes = (text: string) => new TextEncoder().encode(text);
  test.each<[string, CallOptions['body']]>([
    ['text', 'a=1'],
    ['bytes', bytes('a=1')],
    ['a part of a buffer', bytes('-a=1-').subarray(1, 4)],
    ['a Buffer', Buffer.from('a=1')],
    ['an ArrayBuffer', bytes('a=1').buffer],
    ['a Blob', new Blob(['a=1'])],
    ['URLSearchParams', new URLSearchParams({ a: '1' })],
    ['a function', () => Promise.resolve(streamOf('a=1'))],
  ])('given as %s is sent, and survives a 307', async (_name, body) => {
    const { api, seen } = await serve(reply(307, '', { location: '/new' }), reply(204));
    expect(await api.post('/', { body })).toEqual(Result.ok(undefined));
    expect(seen.map((one) => `${one.method} ${one.url} ${String(one.body)}`)).toEqual([
      'POST / a=1',
      'POST /new a=1',
    ]);
  });

  test.each([streamOf('a=1'), Readable.from([bytes('a=1')])])(
    'given as a stream is sent once (%#)',
    async (body) => {
      const { api, seen } = await serve(reply(307, '', { location: '/new' }));
      expect((await api.post('/', { body })).error).toMatchObject({
        code: 'Response',
        status: 307,
      });
      expect(seen.map((one) => String(one.body))).toEqual(['a=1']);
    },
  );

  test('whose function throws is Unexpected', async () => {
    const { api } = await serve();
    expect((await api.post('/', { body: crash })).error).toMatchObject({
      code: 'Unexpected',
      cause: bug,
    });
  });
});

describe('what cannot be sent is Request, and names its cause', () => {
  const locked = streamOf('');
  locked.getReader();
  test.each<[string, CallOptions, RegExp]>([
    ['a header with a line break', { headers: { 'x-key': 'a\r\nb: c' } }, /x-key/],
    ['a header beyond Latin-1', { headers: { 'x-key': '€' } }, /x-key/],
    ['a header that starts with a BOM', { headers: { 'x-key': '\ufeffkey' } }, /x-key/],
    ['a bad header name', { headers: { 'x key': '1' } }, /x key/],
    [
      'a header that Node refuses',
      { headers: { 'transfer-encoding': 'chunked' } },
      /transfer-encoding/,
    ],
    ['json with a bigint', { json: 1n }, /bigint/i],
    ['json that has no text', { json: () => 1 }, /json/i],
    ['json beside a body', { json: 1, body: '1' }, /json/],
    ['a plain object as the body', { body: untyped({}) }, /body/],
    ['a stream that is being read', { body: locked }, /body/],
    ['a negative timeout', { timeout: -1 }, /timeout/],
    ['no attempts', { retry: { attempts: 0 } }, /attempts/],
  ])('%s', async (_name, options, cause) => {
    const { api, seen } = await serve();
    const { error } = await api.put('/', options);
    expect(error?.code).toBe('Request');
    expect(error?.message).toMatch(cause);
    expect(seen).toEqual([]);
  });

  test('a GET with a body, or a bad method', async () => {
    const { api } = await serve();
    expect((await api.get('/', { json: 1 })).error?.code).toBe('Request');
    expect((await api.request('NO GOOD', '/')).error?.code).toBe('Request');
    expect((await api.request('trace', '/')).error?.code).toBe('Request');
  });

  test('a controller in place of its signal', async () => {
    const { api } = await serve();
    const handled = api.extend({ handlers: [(request, next) => next(request)] });
    expect((await handled.get('/', { signal: untyped(new AbortController()) })).error?.code).toBe(
      'Request',
    );
  });
});

describe('a redirect', () => {
  test('to another scheme, or with credentials, is not followed', async () => {
    const other = await serve();
    for (const location of ['data:,1', other.url.replace('//', '//ada:secret@')]) {
      const { api } = await serve(reply(302, '', { location }));
      expect((await api.get('/')).error).toMatchObject({
        code: 'Network',
        message: expect.stringContaining('not to an http(s) URL, or holds credentials'),
      });
    }
    expect(other.seen).toEqual([]);
  });

  test.each([
    [301, 'GET '],
    [302, 'GET '],
    [303, 'GET '],
    [308, 'POST 1'],
  ])('%d turns a POST into %s', async (status, sent) => {
    const { api, seen } = await serve(reply(status, '', { location: 'new' }), reply(200, '2'));
    expect(await api.post('/old/one', { json: 1, headers: { 'x-key': 'a' } })).toEqual(
      Result.ok(2),
    );
    expect(seen[1]).toMatchObject({ url: '/old/new', headers: { 'x-key': 'a' } });
    expect(`${seen[1]!.method} ${String(seen[1]!.body)}`).toBe(sent);
  });

  test('to a path in UTF-8 goes where fetch goes', async () => {
    const moved = reply(302, '', { location: Buffer.from('/é').toString('latin1') });
    const { api, url, seen } = await serve(moved, reply(204), moved, reply(204));
    await fetch(url);
    await api.get('/');
    expect(seen[3]!.url).toBe(seen[1]!.url);
  });

  test('in a circle ends as Network', async () => {
    const { api, seen } = await serve(reply(302, '', { location: '/' }));
    expect((await api.get('/')).error?.code).toBe('Network');
    expect(seen).toHaveLength(21);
  });
});

describe('after a redirect', () => {
  test('another origin gets the standard headers, and request gives its URL', async () => {
    const other = await serve(reply(206, '1'));
    const { api } = await serve(reply(302, '', { location: `${other.url}/file` }));
    const kept = {
      range: 'bytes=5-',
      'if-range': '"a"',
      'accept-language': 'de',
      'user-agent': 'shop',
    };
    const { url } = await api
      .request('GET', '/', { headers: { ...kept, 'accept-key': 'a' } })
      .unwrap();
    expect(url).toBe(`${other.url}/file`);
    expect(other.seen[0]!.headers).toMatchObject(kept);
    expect(other.seen[0]!.headers).not.toHaveProperty('accept-key');
  });

  test('that is manual, it is the answer', async () => {
    const sent = { location: '/home', 'set-cookie': ['a=1', 'b=2'], 'content-type': 'text/html' };
    const { api, url, seen } = await serve(reply(302, '<p>Found', sent));
    const manual = api.extend({ redirect: 'manual' });
    const { headers, ...rest } = await manual.request('POST', '/login').unwrap();
    expect(rest).toEqual({ status: 302, url: `${url}/login`, body: undefined });
    expect([headers.get('location'), headers.getSetCookie()]).toEqual(['/home', ['a=1', 'b=2']]);
    expect(await manual.get('/', { as: 'text' })).toEqual(Result.ok('<p>Found'));
    expect(seen).toHaveLength(2);
  });
});

test("init reaches fetch, a call's over its client's", async () => {
  const { api } = await serve();
  const given: RequestInit[] = [];
  const fetch = (_url: string, init: RequestInit) => (
    given.push(init),
    Promise.resolve(new Response())
  );
  await api
    .extend({ fetch, init: { credentials: 'include', cache: 'reload' } })
    .extend({ init: { keepalive: true } })
    .get('/', { init: { cache: 'no-store' } });
  expect(given).toMatchObject([{ credentials: 'include', cache: 'no-store', keepalive: true }]);
});
