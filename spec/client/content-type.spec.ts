import { Readable } from 'node:stream';
import { expect, test } from '@jest/globals';
import type { CallOptions } from 'twotrack/client';
import { FormData as OtherFormData } from 'undici';
import { untyped } from '../core/fixtures.js';
import { serve } from './fixtures.js';

const typed = (type: string) => ({ 'content-type': type });
const picture = new Blob(['a'], { type: 'image/png' });

test.each([
  ['application/json', FormData],
  ['multipart/form-data', FormData],
  ['multipart/form-data; boundary=wrong', FormData],
  ['application/json', OtherFormData],
])('a form under %s goes out as a form (%#)', async (type, Form) => {
  const { api, seen } = await serve();
  const form = new Form();
  form.set('name', 'é');
  form.set('file', picture, 'a.png');
  await api
    .extend({ headers: typed(type) })
    .post('/', { body: untyped(form) })
    .unwrap();

  const { body, headers } = seen[0]!;
  const read = await new Response(new Uint8Array(body), {
    headers: typed(headers['content-type']!),
  }).formData();
  expect([read.get('name'), read.get('file')]).toMatchObject(['é', { name: 'a.png', size: 1 }]);
});

test.each<[string, CallOptions, string]>([
  [
    'application/json',
    { body: new URLSearchParams('a=1') },
    'application/x-www-form-urlencoded;charset=UTF-8',
  ],
  ['application/json', { body: picture }, 'image/png'],
  ['application/json', { body: picture, headers: typed('application/json') }, 'application/json'],
  ['application/json', { body: new Blob(['1']) }, 'application/json'],
  ['application/json', { body: '1' }, 'application/json'],
  ['application/octet-stream', { body: picture }, 'application/octet-stream'],
  ['application/x-www-form-urlencoded', { json: 1 }, 'application/json'],
  ['application/vnd.api+json', { json: 1 }, 'application/vnd.api+json'],
])("under a client's %s, %j is %s", async (type, options, expected) => {
  const { api, seen } = await serve();
  await api
    .extend({ headers: typed(type) })
    .post('/', options)
    .unwrap();
  expect(seen[0]!.headers['content-type']).toBe(expected);
});

test.each<[CallOptions, string]>([
  [{ json: new FormData() }, 'FormData'],
  [{ json: picture }, 'Blob'],
  [{ json: new Map([[1, 2]]) }, 'Map'],
  [{ json: Promise.resolve({}) }, 'Promise'],
  [{ json: Readable.from([]) }, 'stream'],
  [{ body: '--a', headers: typed('multipart/form-data') }, 'boundary'],
  [{ body: untyped({ [Symbol.toStringTag]: 'FileList' }) }, 'body'],
  [{ body: untyped({ [Symbol.toStringTag]: 'FormData' }) }, 'form'],
  [{ body: untyped(() => [1]) }, 'body'],
  [{ headers: { key: untyped({}) } }, 'key'],
  [{ headers: { key: 'Bearer [object Promise]' } }, 'key'],
])('%p is refused, naming %j', async (options, word) => {
  const { api, seen } = await serve();
  const { error } = await api.post('/', options);
  expect([error?.code, error?.message, seen]).toEqual([
    'Request',
    expect.stringContaining(word),
    [],
  ]);
});

test("another library's Blob is sent by its content", async () => {
  const { api, seen } = await serve();
  const body = {
    [Symbol.toStringTag]: 'Blob',
    type: 'image/png',
    arrayBuffer: () => picture.arrayBuffer(),
  };
  await api.post('/', { body: untyped(body) }).unwrap();
  expect([seen[0]!.headers['content-type'], String(seen[0]!.body)]).toEqual(['image/png', 'a']);
});
