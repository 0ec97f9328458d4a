import { expect, test } from '@jest/globals';
import { serve } from './fixtures.js';
import { reply, type Responder } from './loopback.js';
import { isOnUndici } from './transport.js';

/** Sends a head with one byte for each character. */
const head =
  (status: number, lines: string): Responder =>
  (response) =>
    response.socket?.end(
      `HTTP/1.1 ${status} X\r\nconnection: close\r\ncontent-length: 0\r\n${lines}\r\n\r\n`,
      'latin1',
    );

const utf8 = (text: string) => Buffer.from(text).toString('latin1');

test.each([
  [utf8('/menü'), '/men%C3%BC'],
  [utf8('/€'), '/%E2%82%AC'],
  ['/menü', '/men%FC'],
])('a Location of the bytes %s is followed as %s', async (location, path) => {
  const { api, seen } = await serve(head(302, `Location: ${location}`), reply(204));
  await api.get('/').unwrap();
  expect(seen[1]!.url).toBe(path);
});

test.each([utf8('ü'), utf8('€'), 'ü'])('a header keeps the bytes %s', async (value) => {
  const lines = `Content-Disposition: ${value}\r\nName: a\r\nname: ${value}`;
  const { api } = await serve(head(200, lines));
  const { headers } = await api.request('GET', '/').unwrap();
  expect([headers.get('content-disposition'), headers.get('name')]).toEqual([value, `a, ${value}`]);
});

test('a host header is sent or refused, and never dropped', async () => {
  const { api, seen, url } = await serve();
  const { error } = await api.get('/', { headers: { Host: 'shop.example' } });
  expect([error?.code, seen[0]?.headers.host]).toEqual(
    isOnUndici ? [undefined, 'shop.example'] : ['Request', undefined],
  );
  expect((await api.get('/', { headers: { host: new URL(url).host } })).isOk).toBe(true);
});
