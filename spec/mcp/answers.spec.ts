import { expect, test } from '@jest/globals';
import { createCaller, type ApiOptions, type EndpointInput } from 'twotrack/client';
import { reply, reset, type Responder, type Seen } from '../client/loopback.js';
import { body, object, only, ref, serve } from './fixtures.js';

const answerTo = async (responder: Responder) => (await serve(only(), {}, responder)).call('act');
const bytes = Buffer.from([0x89, 0, 0xff, 1]);
const base64 = bytes.toString('base64');
const binary = { type: 'string', format: 'binary' };

test('JSON is passed on as written, even where the document declares no content', async () => {
  const text = '{"id":9007199254740993}';
  const answer = await answerTo(reply(200, text, { 'content-type': 'application/json' }));
  expect(answer).toMatchObject({ isError: false, text });
});

test('an empty success gives its status and location', async () => {
  const { text } = await answerTo(reply(201, '', { location: '/pets/1' }));
  expect(text).toBe('HTTP 201, no content\nLocation: /pets/1');
});

test('an error status is an error with the status and the body', async () => {
  expect(await answerTo(reply(429, '{"why":"busy"}', { 'retry-after': '3' }))).toMatchObject({
    isError: true,
    text: 'HTTP 429\nRetry after 3 seconds.\n{"why":"busy"}',
  });
});

test('a broken connection is an error, and the next call works', async () => {
  const { call } = await serve(only(), {}, reset, reply(200, 'fine'));
  expect(await call('act')).toMatchObject({
    isError: true,
    text: expect.stringMatching(/Network/),
  });
  expect((await call('act')).text).toBe('fine');
});

test.each([200, 500])('a long answer with status %i is cut, with a notice', async (status) => {
  const { text } = await answerTo(reply(status, 'x'.repeat(80_000)));
  expect(text).toMatch(/x\n\[Cut after 50000 of 8000\d characters\./);
  expect(text.length).toBeLessThan(50_200);
});

test('a cut splits no character', async () => {
  const { call } = await serve(only(), { maxAnswerLength: 3 }, reply(200, '😀😀😀'));
  expect((await call('act')).text).toMatch(/^😀\n/);
});

test.each([
  ['image/png', { type: 'image', mimeType: 'image/png', data: base64 }],
  ['audio/mpeg', { type: 'audio', mimeType: 'audio/mpeg', data: base64 }],
  [
    'application/pdf',
    { type: 'resource', resource: { mimeType: 'application/pdf', blob: base64 } },
  ],
])('an answer of %s comes as base64', async (type, content) => {
  const answer = await answerTo(reply(200, bytes, { 'content-type': type }));
  expect(answer.content).toMatchObject([content]);
});

test('too many bytes are left out, with a notice', async () => {
  const { text } = await answerTo(reply(200, Buffer.alloc(5e6), { 'content-type': 'image/png' }));
  expect(text).toContain('Left out: 5000000 bytes of image/png');
});

test('cancelling a call ends its request', async () => {
  const controller = new AbortController();
  const { client, seen } = await serve(only(), {}, () => {
    controller.abort();
  });
  await expect(client.callTool({ name: 'act' }, { signal: controller.signal })).rejects.toThrow();
  await seen[0]!.closed;
}, 10_000);

test('a binary body is given as base64, and broken base64 is refused', async () => {
  const { call, seen } = await serve(only(body(binary, 'image/*')));
  await call('act', { body: { base64, mediaType: 'image/png' } });
  expect((await call('act', { body: { base64: 'data:,x' } })).text).toContain('is not base64');
  expect(seen).toMatchObject([{ body: bytes, headers: { 'content-type': 'image/png' } }]);
});

test('the files of a multipart body are found by its schema', async () => {
  const schema = object({
    one: ref('File'),
    many: { oneOf: [{ type: 'string' }, { type: 'array', items: ref('File') }] },
    note: object({ base64: { type: 'string' } }),
  });
  const { call, seen } = await serve(
    only(body(schema, 'multipart/form-data'), { schemas: { File: binary } }),
  );
  const one = { base64, filename: 'a.png', mediaType: 'image/png' };
  await call('act', { body: { one, many: [{ base64 }, { base64 }], note: { base64 } } });

  const [{ body: sent, headers }] = seen as [Seen];
  const form = await new Response(new Uint8Array(sent), {
    headers: { 'content-type': headers['content-type']! },
  }).formData();
  const file = form.get('one') as File;
  expect([file.name, file.type]).toEqual(['a.png', 'image/png']);
  expect(Buffer.from(await file.arrayBuffer())).toEqual(bytes);
  expect(form.getAll('many').map((part) => (part as File).size)).toEqual([4, 4]);
  expect(form.get('note')).toBe(JSON.stringify({ base64 }));
});

test('tools go through the given client, which may add options', async () => {
  const createApi = (options: ApiOptions<never, never>) => ({
    act: (input: EndpointInput) =>
      createCaller({}, { ...options, headers: { 'x-mine': '1' } })(
        { method: 'GET', path: '/mine' },
        input,
      ),
  });
  const { call, seen } = await serve(only(), { createApi }, reply(200, 'fine'));
  expect((await call('act')).text).toBe('fine');
  expect(seen).toMatchObject([{ url: '/mine', headers: { 'x-mine': '1' } }]);

  const stale = await serve(only(), { createApi: () => ({}) });
  expect((await stale.call('act')).text).toContain('The client has no method act');
});
