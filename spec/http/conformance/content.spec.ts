// What has no JSON goes out as it is.
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { getRequestListener } from '@hono/node-server';
import { describe, expect, test } from '@jest/globals';
import { Hono, type Context } from 'hono';
import { Result } from 'twotrack';
import { honoRoute } from 'twotrack/http';
import { askBoth, listen, partsOf, saying, start, unexpected } from './harness.js';
import { names, serve } from './servers.js';

const bytes = (text: string) => new TextEncoder().encode(text);
const csv = () => new Blob(['a,é'], { type: 'text/csv' });

describe.each(names)('%s', (name) => {
  test.each([
    ['a Blob', csv, 'text/csv'],
    ['an ArrayBuffer', () => Uint8Array.from(bytes('a,é')).buffer, 'application/octet-stream'],
    ['a web stream', () => csv().stream(), 'application/octet-stream'],
    ['a Node stream', () => Readable.from([bytes('a,'), bytes('é')]), 'application/octet-stream'],
  ])('%s is sent as the plain route sends it', async (_kind, make, type) => {
    const { ours, plain, reported } = await askBoth(name, () => Result.ok(make()));

    expect(partsOf(ours)).toEqual(partsOf(plain));
    expect(ours).toMatchObject({ status: 200, headers: { 'content-type': type }, body: 'a,é' });
    expect(reported).toEqual([]);
  });

  test('a Blob states its length, also to HEAD, and stays out of an envelope', async () => {
    const { ask } = await start(name, () => Result.ok(csv()), { format: 'envelope' });
    const head = { status: 200, headers: { 'content-type': 'text/csv', 'content-length': '4' } };

    expect(await ask()).toEqual({ ...head, body: 'a,é' });
    expect(await ask('HEAD')).toEqual({ ...head, body: '' });
  });

  test('a form is sent in its own encoding', async () => {
    const { ask } = await start(name, () => Result.ok(new URLSearchParams({ a: 'b c' })));

    expect(await ask()).toMatchObject({
      headers: { 'content-type': expect.stringContaining('x-www-form-urlencoded') },
      body: 'a=b+c',
    });
  });

  test('an empty stream is an empty 200', async () => {
    const { ours, plain } = await askBoth(name, () => Result.ok(Readable.from([])));

    expect(partsOf(ours)).toEqual(partsOf(plain));
    expect(partsOf(ours)).toEqual({ status: 200, body: '' });
  });

  test("the program's Response keeps its status, headers and body", async () => {
    const headers: [string, string][] = [
      ['content-type', 'text/html'],
      ['content-length', '3'],
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ];
    const { ours, plain } = await askBoth(
      name,
      () => Result.ok(new Response('<p>', { status: 203, headers })),
      { status: 201 },
    );

    expect(ours).toEqual(plain);
    expect(ours).toMatchObject({ status: 203, headers: { 'set-cookie': ['a=1', 'b=2'] } });
  });

  test('a redirect is sent', async () => {
    const redirect = () =>
      Result.ok(new Response(null, { status: 303, headers: { location: '/x' } }));
    const { ours, plain } = await askBoth(name, redirect);

    expect(partsOf(ours, 'location')).toEqual(partsOf(plain, 'location'));
    expect(ours).toEqual({
      status: 303,
      headers: { location: '/x', 'content-length': '0' },
      body: '',
    });
  });

  test('a Response that the program compressed keeps its encoding', async () => {
    const headers = { 'content-encoding': 'gzip' };
    const { url } = await start(name, () => Result.ok(new Response(gzipSync('abc'), { headers })));

    expect(await (await fetch(new URL('things/7', url))).text()).toBe('abc');
  });

  test('a fetched Response goes without the encoding and length that fetch has undone', async () => {
    const text = 'abc'.repeat(100);
    const upstream = await listen(
      serve((_request, response) => {
        response.statusCode = 203;
        response.setHeader('content-type', 'text/plain').setHeader('content-encoding', 'gzip');
        response.end(gzipSync(text));
      }),
    );
    const { ask } = await start(name, async () => Result.ok(await fetch(upstream.url)));
    const answer = await ask();

    expect(partsOf(answer, 'content-type', 'content-encoding')).toEqual({
      status: 203,
      'content-type': 'text/plain',
      body: text,
    });
  });

  test('a Response that has been read is a clean 500', async () => {
    const response = new Response('abc');
    await response.text();
    const { ask, reported } = await start(name, () => Result.ok(response));

    expect(await ask()).toEqual(unexpected());
    expect(reported).toEqual([saying('has been read already')]);
  });
});

test("Hono's own redirect is sent, with the context's cookie once", async () => {
  const redirect = (context: Context) => {
    context.header('set-cookie', 'a=1');
    return context.redirect('/x');
  };
  const ours = honoRoute((context: Context) => Result.ok(redirect(context)));
  const app = new Hono().get('/things/7', ours).get('/plain', redirect);
  const { ask } = await listen(serve(getRequestListener(app.fetch)));
  const expected = { status: 302, location: '/x', 'set-cookie': ['a=1'], body: '' };

  for (const path of ['/things/7', '/plain'])
    expect(partsOf(await ask('GET', { path }), 'location', 'set-cookie')).toEqual(expected);
});
