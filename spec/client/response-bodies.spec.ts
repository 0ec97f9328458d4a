import { describe, expect, test } from '@jest/globals';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { parse, parseNumberAndBigInt, stringify } from 'lossless-json';
import { Result } from 'twotrack';
import { ResponseError } from 'twotrack/client';
import { parseResult } from 'twotrack/parse';
import { z } from 'zod';
import { bug, crash, reject } from '../core/fixtures.js';
import { serve } from './fixtures.js';
import { raw, reply, truncate, unfinished } from './loopback.js';

const User = z.object({ id: z.number() });
const typed = (type: string) => ({ 'content-type': type });

describe('an empty body', () => {
  test.each([
    ['204', reply(204)],
    ['205', reply(205)],
    ['a length of zero', reply(200, '', { 'content-length': 0 })],
    ['no chunks', reply(200)],
    ['compressed nothing', reply(200, gzipSync(''), { 'content-encoding': 'gzip' })],
  ])('is undefined, or empty text: %s', async (_name, responder) => {
    const { api } = await serve(responder);
    expect(await api.get('/')).toEqual(Result.ok(undefined));
    expect(await api.get('/', { as: 'text' })).toEqual(Result.ok(''));
    expect((await api.get('/', { schema: User })).error?.code).toBe('Decode');
    expect(await api.get('/', { schema: User.optional() })).toEqual(Result.ok(undefined));
  });

  test('is not decided by Content-Length', async () => {
    const { api } = await serve(
      reply(200, '', { 'content-length': 2 ** 40 }),
      raw('HTTP/1.1 200 OK\r\nconnection: close\r\n\r\n[1]'),
    );
    expect(await api.head('/')).toEqual(Result.ok(undefined));
    expect(await api.get('/')).toEqual(Result.ok([1]));
  });
});

describe('a successful body', () => {
  test.each([0, false, null, ''])('%j is a value', async (value) => {
    const { api } = await serve(reply(200, JSON.stringify(value)));
    expect(await api.get('/')).toEqual(Result.ok(value));
  });

  test.each([
    ['application/json', 'é', Buffer.from('\ufeff"é"')],
    ['application/json', 'é', Buffer.from('\ufeff"é"', 'utf16le')],
    ['application/json', 'é', Buffer.from('\ufeff"é"', 'utf16le').swap16()],
    ['application/vnd.api+json', 'é', Buffer.from('"é"')],
    ['application/json; charset=ISO-8859-1', 'é', Buffer.from('"é"', 'latin1')],
    ['application/json; charset="utf-16le"', 'é', Buffer.from('"é"', 'utf16le')],
    ['application/json; charset=windows-1252', '€', Buffer.from([0x22, 0x80, 0x22])],
    ['application/json; charset=ISO-8859-1', 'é', Buffer.from('"é"')],
    ['text/html; charset=ISO-8859-1', 'é', Buffer.from('"é"')],
    ['application/json; charset=utf-16le', 'a', Buffer.from('"a"', 'utf16le')],
    ['application/json; charset=unknown', 'é', Buffer.from('"é"')],
  ])('is read under %s (%#)', async (type, value, bytes) => {
    const { api } = await serve(reply(200, bytes, typed(type)));
    expect(await api.get('/')).toEqual(Result.ok(value));
  });

  test.each(['<html>Log in</html>', '{"id":', '{"id":"7"}'])('%s is Decode', async (text) => {
    const { api } = await serve(reply(200, text, { etag: 'one' }));
    const { error } = await api.get('/', { schema: User });
    expect(error).toMatchObject({ code: 'Decode', category: 'upstream', status: 200, text });
    expect(error?.code === 'Decode' && error.headers.get('etag')).toBe('one');
  });

  test('that is cut short is Network, even where the part is JSON', async () => {
    const { api } = await serve(truncate);
    expect((await api.get('/')).error).toMatchObject({ code: 'Network', category: 'upstream' });
  });

  test('is what an async schema makes of it', async () => {
    const { api } = await serve(reply(200, '{"id":7}'));
    const schema = User.transform(({ id }) => Promise.resolve(id + 1));
    expect(await api.get('/', { schema })).toEqual(Result.ok(8));
  });

  test('under a schema that throws is Unexpected', async () => {
    const { api } = await serve(reply(200, '1'));
    const schema = { '~standard': { version: 1, vendor: 'spec', validate: crash } } as const;
    expect((await api.get('/', { schema })).error).toMatchObject({
      code: 'Unexpected',
      cause: bug,
    });
  });

  test('comes as text, bytes, a Blob, a stream or not at all', async () => {
    const { api } = await serve(reply(200, 'hé', typed('text/plain')));
    expect(await api.get('/', { as: 'text' })).toEqual(Result.ok('hé'));
    expect([...(await api.get('/', { as: 'bytes' }).unwrap())]).toEqual([104, 195, 169]);
    const blob = await api.get('/', { as: 'blob' }).unwrap();
    expect([blob.type, await blob.text()]).toEqual(['text/plain', 'hé']);
    expect(await new Response(await api.get('/', { as: 'stream' }).unwrap()).text()).toBe('hé');
    expect(await api.get('/', { as: 'none' })).toEqual(Result.ok(undefined));
  });

  test('without a content type is a Blob without one', async () => {
    const { api } = await serve(reply(200, 'a'));
    expect(await api.get('/', { as: 'blob' }).unwrap()).toMatchObject({ type: '', size: 1 });
  });

  test('goes to a decoder as a Response', async () => {
    const { api } = await serve(reply(201, 'a,b', { etag: 'one' }));
    const as = async (response: Response) => [
      response.status,
      response.headers.get('etag'),
      await response.text(),
    ];
    expect(await api.get('/', { as })).toEqual(Result.ok([201, 'one', 'a,b']));
    expect(await api.get('/', { as: () => Result.ok(1) })).toEqual(Result.ok(1));
  });

  test.each<() => unknown>([crash, reject, () => Result.err(bug)])(
    'that a decoder refuses is Decode (%#)',
    async (as) => {
      const { api } = await serve(reply(200, 'a,b'));
      expect((await api.get('/', { as })).error).toMatchObject({
        code: 'Decode',
        text: 'a,b',
        cause: bug,
      });
    },
  );
});

describe('an error status', () => {
  test.each(['', '<html>Oops</html>', '{"id":', '{"id":"7"}'])(
    'over %j is Response',
    async (text) => {
      const { api } = await serve(reply(401, text));
      expect((await api.get('/', { errorSchema: User })).error).toMatchObject({
        code: 'Response',
        category: 'upstream',
        status: 401,
        text,
        body: undefined,
      });
    },
  );

  test.each(['json', 'text', 'stream', 'none'] as const)(
    'has its JSON body under as: %s',
    async (as) => {
      const { api } = await serve(reply(404, '{"id":7}'));
      expect((await api.get('/', { as, errorSchema: User })).error).toMatchObject({
        body: { id: 7 },
        problem: undefined,
      });
    },
  );

  test('has what decodeError gives, and outlasts its throw', async () => {
    const { api } = await serve(reply(400, 'no'));
    expect(
      (await api.get('/', { decodeError: (response) => response.text() })).error,
    ).toMatchObject({ body: 'no' });
    expect((await api.get('/', { decodeError: crash })).error).toMatchObject({
      code: 'Response',
      text: 'no',
      cause: bug,
    });
  });

  test.each([
    [
      { type: 'about:blank', title: 'No', status: 403, balance: 3 },
      { type: 'about:blank', title: 'No', status: 403, balance: 3 },
    ],
    [{ type: 1, title: null, status: '403', detail: 'No', instance: [] }, { detail: 'No' }],
    [[1], undefined],
    [null, undefined],
  ])('has the well-typed members of the problem %j', async (sent, problem) => {
    const { api } = await serve(
      reply(403, JSON.stringify(sent), typed('application/problem+json; charset=utf-8')),
    );
    const error = await api.get('/').unwrapErr();
    expect(error.code === 'Response' && error.problem).toEqual(problem);
  });
});

describe('maxBodyBytes', () => {
  test('allows exactly that many', async () => {
    const { api } = await serve(reply(200, '1234'), reply(200, '12345'));
    const limited = api.extend({ maxBodyBytes: 4 });
    expect(await limited.get('/')).toEqual(Result.ok(1234));
    expect((await limited.get('/')).error?.message).toContain('maxBodyBytes');
  });

  test.each([
    ['declared', 'Decode', unfinished(200, '1', { 'content-length': 101 })],
    ['chunked', 'Decode', unfinished(200, '1'.repeat(101))],
    ['compressed', 'Decode', reply(200, gzipSync('1'.repeat(101)), { 'content-encoding': 'gzip' })],
    ['error', 'Response', unfinished(500, '1'.repeat(101))],
  ])('refuses a larger %s body early, as %s', async (_name, code, responder) => {
    const { api, seen } = await serve(responder);
    expect((await api.extend({ maxBodyBytes: 100 }).get('/')).error?.code).toBe(code);
    await seen[0]!.closed;
  });

  test('is 64 MiB by default', async () => {
    const { api } = await serve(
      unfinished(200, '1', { 'content-length': 2 ** 26 + 1 }),
      raw(`HTTP/1.1 200 OK\r\ncontent-length: ${2 ** 26}\r\n\r\n1`),
    );
    expect((await api.get('/')).error?.code).toBe('Decode');
    // This length is let through, so the body is read until it breaks off.
    expect((await api.get('/')).error?.code).toBe('Network');
  });
});

test('the json codec keeps big integers in requests, answers and errors', async () => {
  const text = '{"id":9007199254740993}';
  const json = { id: 9007199254740993n };
  const { api, seen } = await serve(reply(200, text), reply(409, text));
  const exact = api.extend({
    json: { parse: (given) => parse(given, null, parseNumberAndBigInt), stringify },
  });
  expect(await exact.post('/', { json })).toEqual(Result.ok(json));
  expect(String(seen[0]!.body)).toBe(text);
  expect((await exact.get('/')).error).toMatchObject({ body: json });
});

test('bytes that arrive as part of a larger buffer come with a buffer of their own', async () => {
  const pool = Uint8Array.of(1, 2, 3, 4);
  const body = new ReadableStream({
    start(controller) {
      controller.enqueue(pool.subarray(1, 3));
      controller.close();
    },
  });
  const { api } = await serve();
  const { buffer } = await api
    .extend({ fetch: () => Promise.resolve(new Response(body)) })
    .get('/', { as: 'bytes' })
    .unwrap();
  expect([...new Uint8Array(buffer)]).toEqual([2, 3]);
});

test.each([
  ['GZIP', gzipSync('1')],
  ['x-gzip', gzipSync('1').subarray(0, -8)],
  ['deflate', deflateSync('1')],
  ['deflate', deflateRawSync('1')],
  ['br', brotliCompressSync('1')],
  ['gzip, br', brotliCompressSync(gzipSync('1'))],
  ['identity', Buffer.from('1')],
  ['UTF-8', Buffer.from('1')],
  ['gzip', Buffer.concat([gzipSync(' '), gzipSync('1'), Buffer.alloc(9)])],
])('a body under the encoding %s is read (%#)', async (coding, bytes) => {
  const { api } = await serve(reply(200, bytes, { 'content-encoding': coding }));
  expect([await api.get('/'), await api.head('/')]).toEqual([Result.ok(1), Result.ok(undefined)]);
});

test('a polyfilled Response without a body stream is read whole', async () => {
  const { api } = await serve();
  const fetch = () =>
    Promise.resolve(Object.defineProperty(Response.json([1]), 'body', { value: undefined }));
  expect(await api.extend({ fetch }).get('/')).toEqual(Result.ok([1]));
});

describe('a stored error', () => {
  const headersIn = (stored: string, faults: (typeof ResponseError)[] = []) =>
    (parseResult(stored, { faults }).error as ResponseError).headers;

  test.each([200, 429])('for a %d keeps its headers, but no cookie', async (status) => {
    const { api } = await serve(reply(status, '<', { etag: 'one', 'set-cookie': 'SECRET' }));
    const stored = JSON.stringify(await api.get('/'));
    expect(stored).not.toContain('SECRET');
    expect(headersIn(stored, [ResponseError]).get('etag')).toBe('one');
    expect(headersIn(JSON.stringify(parseResult(stored))).get('etag')).toBe('one');
  });

  test.each([{}, { 'a b': 'c', etag: 1 }])('with the headers %j has none', (headers) => {
    const err = { $type: 'Fault', code: 'Response', category: 'upstream', message: '', headers };
    expect([...headersIn(JSON.stringify({ err }))]).toEqual([]);
  });
});
