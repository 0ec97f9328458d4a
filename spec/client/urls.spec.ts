import { describe, expect, test } from '@jest/globals';
import type { CallOptions } from 'twotrack/client';
import { untyped } from '../core/fixtures.js';
import { serve } from './fixtures.js';
import { createClient } from './transport.js';

async function sent(path: string, options: CallOptions = {}, base = '') {
  const { url, seen } = await serve();
  await createClient({ baseUrl: url + base })
    .get(path, options)
    .unwrap();
  return seen[0]!.url;
}

test.each([
  ['/v1', 'users', '/v1/users'],
  ['/v1', '/users', '/v1/users'],
  ['/v1/', 'users', '/v1/users'],
  ['/v1/', '/users/', '/v1/users/'],
  ['/v1', '', '/v1'],
  ['/v1', '?a=1', '/v1?a=1'],
  ['/v1', 'users:search', '/v1/users:search'],
  ['/v1?key=1', '/users?a=1', '/v1/users?a=1&key=1'],
])('the base %j and the path %j give %s', async (base, path, expected) => {
  expect(await sent(path, {}, base)).toBe(expected);
});

describe('another origin', () => {
  test('is refused unless allowed', async () => {
    const [home, other] = [await serve(), await serve()];
    expect((await home.api.get(other.url)).error?.code).toBe('Request');
    await home.api.get(other.url.replace('http:', ''));
    await home.api.get(other.url.replace('http://', '\\\\'));
    await home.api.get(` ${other.url}`);
    expect(other.seen).toHaveLength(0);
    await home.api
      .extend({ allowedOrigins: [other.url] })
      .get(other.url)
      .unwrap();
    expect(other.seen).toHaveLength(1);
  });

  test("is not the base's own, and there is none without a base", async () => {
    const { api, url, seen } = await serve();
    await api.get(`${url}/a`);
    await createClient().get(`${url}/b`);
    expect(seen.map((one) => one.url)).toEqual(['/a', '/b']);
  });
});

test('a URL that is not a whole http(s) one is Request', async () => {
  const { url } = await serve();
  for (const path of ['/users', 'http://', url.replace('http', 'ftp')]) {
    expect((await createClient().get(path)).error?.code).toBe('Request');
  }
});

describe('parameters', () => {
  test.each([
    ['a/b?c#d é%', 'a%2Fb%3Fc%23d%20%C3%A9%25'],
    ['%2e%2e', '%252e%252e'],
    ['$&{id}', '%24%26%7Bid%7D'],
    [0, '0'],
    [false, 'false'],
  ])('%j is encoded', async (id, text) => {
    expect(await sent('/users/{id}', { params: { id } })).toBe(`/users/${text}`);
  });

  test.each([undefined, null, '', '.', '..', {}, new Date(NaN)])(
    '%p is refused by name',
    async (userId) => {
      const { api, seen } = await serve();
      const { error } = await api.get('/users/{userId}', { params: { userId: untyped(userId) } });
      expect(error?.code).toBe('Request');
      expect(error?.message).toContain('userId');
      expect(seen).toEqual([]);
    },
  );
});

describe('a query', () => {
  test("merges with the path's own, repeats arrays, omits undefined and writes dates as ISO", async () => {
    const query = {
      tag: ['b', undefined, 'c&d'],
      no: undefined,
      none: [],
      zero: 0,
      empty: '',
      at: new Date(0),
    };
    expect(await sent('/?tag=a%20a#part', { query })).toBe(
      '/?tag=a%20a&tag=b&tag=c%26d&zero=0&empty=&at=1970-01-01T00%3A00%3A00.000Z',
    );
  });

  test('may be URLSearchParams', async () => {
    expect(await sent('/', { query: new URLSearchParams('a=1&a=%2B') })).toBe('/?a=1&a=%2B');
  });
});

test.each<[string, CallOptions, string]>([
  ['/x?fields=id,owner{name}', {}, '/x?fields=id,owner{name}'],
  ['/{name}?fields=owner{name}#{part}', { params: { name: 'a' } }, '/a?fields=owner{name}'],
  ['/{id}?same={id}&q=by:{who}', { params: { id: 1, who: '&' } }, '/1?same=1&q=by:%26'],
  ['/?a=1', { query: '?filter[tag][in]=a%2Cb&x={y}#z' }, '/?a=1&filter[tag][in]=a%2Cb&x={y}%23z'],
])('%s with %j is sent as %s', async (path, options, expected) => {
  expect(await sent(path, options)).toBe(expected);
});

test('a URL is taken as it is, but only to an allowed origin', async () => {
  const [{ api, url, seen }, other] = [await serve(), await serve()];
  await api.get(new URL('/{a}?b={b}', url), { params: { b: 1 } }).unwrap();
  expect(seen[0]!.url).toBe('/%7Ba%7D?b={b}');
  expect((await api.get(new URL(other.url))).error?.code).toBe('Request');
});
