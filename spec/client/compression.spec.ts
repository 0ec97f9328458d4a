import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import * as zlib from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { serve } from './fixtures.js';
import { raw, reply } from './loopback.js';
import { isOnUndici } from './transport.js';

const text = Array.from({ length: 40 }, (_, index) => index).join();
const encoded = (coding: string, body: string | Uint8Array, status = 200) =>
  reply(status, body, { 'content-encoding': coding });

/** The text `1` in zstd. */
const ZSTD = Buffer.from('28b52ffd200109000031', 'hex');

describe('a body that is not what its content-encoding says', () => {
  test.each(['gzip', 'br', 'deflate'])('is a Decode error, and not retried: %s', async (coding) => {
    const { api, seen } = await serve(encoded(coding, text.repeat(9)));
    const { error } = await api.get('/', { as: 'text', retry: true });
    expect([error, seen.length]).toMatchObject([{ code: 'Decode', status: 200 }, 1]);
  });

  test('is a Decode error if its checksum is wrong', async () => {
    const bytes = gzipSync(text);
    const { api } = await serve(encoded('gzip', bytes.fill(0, bytes.length - 8, bytes.length - 4)));
    expect((await api.get('/', { as: 'text' })).error?.code).toBe('Decode');
  });

  test('ends a stream with a Decode error', async () => {
    const { api } = await serve(encoded('gzip', text));
    const codes = [];
    for await (const { error } of await api.get('/', { as: 'lines' }).unwrap())
      codes.push(error?.code);
    expect(codes).toEqual(['Decode']);
    const stream = await api.get('/', { as: 'stream' }).unwrap();
    await expect(stream.getReader().read()).rejects.toMatchObject({ code: 'Decode' });
  });

  test('leaves an error status a Response error', async () => {
    const { api } = await serve(encoded('gzip', text, 404));
    expect((await api.get('/')).error).toMatchObject({ status: 404, cause: { code: 'Decode' } });
  });
});

test('a connection that is cut inside compressed data is a Network error', async () => {
  const head = 'HTTP/1.1 200 OK\r\ncontent-encoding: deflate\r\ncontent-length: 99\r\n\r\n';
  const { api } = await serve(raw(`${head}x\x01`));
  expect((await api.get('/', { as: 'text' })).error?.code).toBe('Network');
});

test.each([
  ['compress', Buffer.from('1')],
  ['gzip, unknown', gzipSync('1')],
  ...('createZstdDecompress' in zlib ? [] : [['zstd', ZSTD] as [string, Buffer]]),
])('the encoding %s is a Decode error, unless there is no body', async (coding, bytes) => {
  const { api } = await serve(encoded(coding, bytes));
  expect((await api.get('/', { as: 'bytes' })).error).toMatchObject({
    code: 'Decode',
    message: expect.stringContaining('is not supported'),
  });
  expect((await api.head('/')).isOk).toBe(true);
});

test("zstd that a user's fetch has left compressed is a Decode error", async () => {
  const { api } = await serve();
  const through = (body: BodyInit) => {
    const response = new Response(body, { headers: { 'content-encoding': 'zstd' } });
    return api.extend({ fetch: () => Promise.resolve(response) }).get('/', { as: 'text' });
  };
  expect([(await through(ZSTD)).error?.code, (await through('1')).value]).toEqual(['Decode', '1']);
});

test('a large body is decompressed whole', async () => {
  const large = text.repeat(20_000);
  const { api } = await serve(encoded('gzip', gzipSync(large, { level: 0 })));
  expect((await api.get('/', { as: 'text' }).unwrap()) === large).toBe(true);
});

// `fetch` returns what it could decompress, and does not say that the rest is missing.
if (isOnUndici) {
  test.each([
    ['gzip', gzipSync(text), 8],
    ['deflate', deflateSync(text), 4],
    ['deflate', deflateRawSync(text), 0],
    ['br', brotliCompressSync(text), 0],
  ])('%s data that ends early is a Decode error (%#)', async (coding, bytes, trailer) => {
    const { api } = await serve((response, request) =>
      encoded(coding, bytes.subarray(0, Number(request.url.slice(1))))(response, request),
    );
    const end = bytes.length - trailer;
    const outcomes = [];
    for (let length = 1; length <= end; length++) {
      const { value, error } = await api.get(`/${length}`, { as: 'text' });
      outcomes.push(value ?? error.code);
    }
    expect(outcomes).toEqual([...Array<string>(end - 1).fill('Decode'), text]);
  });
}
