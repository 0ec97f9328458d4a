import { describe, expect, test } from '@jest/globals';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import type { ClientOptions, Progress } from 'twotrack/client';
import { serve } from '../client/fixtures.js';
import { listen, raw, reply, stall, truncate, unfinished } from '../client/loopback.js';
import { cors, openSite } from './site.js';

/** The options that are plain data, and so can be handed to a page. */
type PlainOptions = Pick<ClientOptions, 'baseUrl' | 'headers' | 'maxBodyBytes' | 'timeout'> & {
  retry?: boolean;
};

test.each([
  ['/api', '/api/users/a%2Fb?tag=1&tag=2'],
  ['api/', '/app/api/users/a%2Fb?tag=1&tag=2'],
  ['../v2', '/v2/users/a%2Fb?tag=1&tag=2'],
  [undefined, '/users/a%2Fb?tag=1&tag=2'],
])('the base URL %p is relative to the page', async (baseUrl, expected) => {
  const { page, seen } = await openSite(reply(200, '{"name":"Ada"}'));
  const user = await page.evaluate(
    async (options) => {
      const { createClient } = await import('twotrack/client');
      return createClient(options)
        .get('/users/{id}', { params: { id: 'a/b' }, query: { tag: [1, 2] } })
        .unwrap();
    },
    baseUrl === undefined ? {} : { baseUrl },
  );
  expect(user).toEqual({ name: 'Ada' });
  expect(seen.map(({ url }) => url)).toEqual([expected]);
});

describe.each([
  ['fetch', false],
  ['XMLHttpRequest', true],
])('through %s', (_transport, hasProgress) => {
  /** Puts "tea", and gives the response or the error as plain data. */
  const put = (page: Page, options: PlainOptions = {}, path = '/api') =>
    page.evaluate(
      async ([options, path, hasProgress]) => {
        const { createClient } = await import('twotrack/client');
        const { value, error } = await createClient(options).request('PUT', path, {
          json: 'tea',
          ...(hasProgress && { onUploadProgress: () => undefined }),
        });
        const answer = value ?? error;
        const headers = 'headers' in answer ? Object.fromEntries(answer.headers) : {};
        return Object.assign({}, answer, { headers, isError: answer instanceof Error });
      },
      [options, path, hasProgress] as const,
    );

  const problem = reply(409, '{"title":"Sold out"}', {
    'content-type': 'application/problem+json',
    'retry-after': '3',
  });
  const unusual = { 'x-empty': '', 'x-twice': ['a: 1', 'b'], 'x-latin': 'é' };

  test.each([
    ['JSON', reply(201, '[1]'), { status: 201, body: [1], isError: false }],
    ['no content', reply(204), { status: 204, body: undefined, isError: false }],
    [
      'a 205 with a body',
      raw('HTTP/1.1 205 Reset Content\r\ncontent-length: 3\r\n\r\n[1]'),
      { status: 205, isError: false },
    ],
    [
      'unusual headers',
      reply(200, Buffer.from('1'), unusual),
      { headers: { ...unusual, 'x-twice': 'a: 1, b' } },
    ],
    [
      'a problem',
      problem,
      { code: 'Response', status: 409, retryAfter: 3, problem: { title: 'Sold out' } },
    ],
    ['a 304', reply(304), { code: 'Response', status: 304 }],
    ['a 999', reply(999, 'Denied'), { code: 'Response', status: 999, text: 'Denied' }],
    ['HTML under 200', reply(200, '<p>'), { code: 'Decode', status: 200, text: '<p>' }],
    ['a truncated body', truncate, { code: 'Network', isError: true }],
    ['a redirect loop', reply(307, '', { location: '/api' }), { code: 'Network' }],
  ])('reads %s', async (_name, responder, expected) => {
    const { page } = await openSite(responder);
    expect(await put(page)).toMatchObject(expected);
  });

  test('a body over maxBodyBytes is Decode', async () => {
    const { page } = await openSite(reply(200, '[1,2,3]'));
    expect(await put(page, { maxBodyBytes: 4 })).toMatchObject({ code: 'Decode' });
  });

  test('a bad header is Request, and nothing is sent', async () => {
    const { page, seen } = await openSite();
    expect(await put(page, { headers: { 'x-key': 'a\nb' } })).toMatchObject({ code: 'Request' });
    expect(seen).toEqual([]);
  });

  test('a refused connection is Network', async () => {
    const { page } = await openSite();
    const { url, close } = await listen();
    close();
    expect(await put(page, { baseUrl: url })).toMatchObject({ code: 'Network' });
  });

  test('another origin is Network, until CORS allows it', async () => {
    const { page } = await openSite();
    const allowing = reply(200, '1', { ...cors, 'access-control-allow-methods': 'PUT' });
    const { url } = await serve(reply(204), allowing);
    expect(await put(page, { baseUrl: url })).toMatchObject({ code: 'Network' });
    expect(await put(page, { baseUrl: url })).toMatchObject({ body: 1 });
  });

  test('a retry sends the body again', async () => {
    const { page, seen } = await openSite(reply(503), reply(200, '1'));
    expect(await put(page, { retry: true })).toMatchObject({ body: 1 });
    expect(seen.map(({ body }) => String(body))).toEqual(['"tea"', '"tea"']);
  });

  test.each([
    ['headers', stall],
    ['body', unfinished()],
  ])('a timeout while waiting for the %s closes the connection', async (_name, responder) => {
    const { page, seen } = await openSite(reply(204), responder);
    // The first call loads the code, which is not to use up the timeout.
    await put(page);
    expect(await put(page, { timeout: 1000 })).toMatchObject({ code: 'Timeout' });
    await seen[1]!.closed;
  });

  test('an abort keeps its reason, and closes the connection', async () => {
    const { page, seen } = await openSite(() => page.dispatchEvent('html', 'click'));
    const error = await page.evaluate(async (hasProgress) => {
      const { createClient } = await import('twotrack/client');
      const controller = new AbortController();
      document.onclick = () => {
        controller.abort('clicked');
      };
      const { error } = await createClient().post('/api', {
        body: 'tea',
        signal: controller.signal,
        ...(hasProgress && { onUploadProgress: () => undefined }),
      });
      return [error?.code, error?.cause];
    }, hasProgress);
    expect(error).toEqual(['Aborted', 'clicked']);
    await seen[0]!.closed;
  });

  test.each([
    [303, 'GET', ''],
    [307, 'PUT', '"tea"'],
  ])('a %d is followed with %s', async (status, method, body) => {
    const { page, seen } = await openSite(reply(status, '', { location: '/new' }), reply(200, '1'));
    expect(await put(page)).toMatchObject({ status: 200, body: 1 });
    expect(seen[1]).toMatchObject({ url: '/new', method, body: Buffer.from(body) });
  });

  test('a redirect to another origin drops authorization, but keeps custom headers', async () => {
    const other = await serve(reply(200, '1', cors));
    const { page } = await openSite(reply(303, '', { location: other.url }));
    const headers = { authorization: 'Bearer token', 'x-api-key': 'key' };
    expect(await put(page, { headers })).toMatchObject({ body: 1 });
    expect(other.seen.at(-1)!.headers['x-api-key']).toBe('key');
    expect(other.seen.at(-1)!.headers).not.toHaveProperty('authorization');
  });
});

describe.each(['bytes', 'stream'] as const)('download progress as %s', (as) => {
  const text = 'tea '.repeat(50_000);

  test.each([
    ['a length', text.length, Buffer.from(text), {}],
    ['an encoding', undefined, gzipSync(text), { 'content-encoding': 'gzip' }],
  ])('under %s comes in steps, with the total %p', async (_name, total, bytes, encoding) => {
    const half = bytes.length >> 1;
    const headers = { ...encoding, 'content-length': bytes.length, 'content-type': 'image/png' };
    const { page } = await openSite(async (response) => {
      response.writeHead(200, headers).write(bytes.subarray(0, half));
      await page.waitForFunction(() => document.title === 'reported');
      response.end(bytes.subarray(half));
    });
    const { body, reports } = await page.evaluate(async (as) => {
      const { createClient } = await import('twotrack/client');
      const reports: Progress[] = [];
      const onDownloadProgress = (progress: Progress) => {
        reports.push(progress);
        document.title = 'reported';
      };
      const body = await createClient().get('/file', { as, onDownloadProgress }).unwrap();
      return { body: await new Response(body).text(), reports };
    }, as);
    expect(body).toBe(text);
    expect(reports[0]!.loaded).toBeLessThan(text.length);
    expect(reports.at(-1)).toEqual({ loaded: text.length, total });
  });
});
