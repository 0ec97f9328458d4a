import { describe, expect, jest, test } from '@jest/globals';
import { randomBytes } from 'node:crypto';
import { createServer } from 'node:net';
import { gzipSync } from 'node:zlib';
import type { CallOptions, Progress } from 'twotrack/client';
import { bug, crash, reject } from '../core/fixtures.js';
import { serve, streamOf } from './fixtures.js';
import { reply, unfinished, type Seen } from './loopback.js';
import { createClient } from './transport.js';

const large = randomBytes(300_000);

function recorder() {
  const reports: Progress[] = [];
  return { reports, record: (progress: Progress) => reports.push(progress) };
}

/** What went over the wire, with a form's random boundary replaced by the one that its type names. */
function wire({ headers, body }: Seen) {
  const type = headers['content-type'];
  const boundary = /boundary=(.+)/.exec(type ?? '')?.[1] ?? 'BOUNDARY';
  return [type, headers['content-length'], body.toString('latin1')].map((text) =>
    text?.replaceAll(boundary, 'BOUNDARY'),
  );
}

describe('upload progress', () => {
  const form = new FormData();
  form.set('name', 'é');
  form.set('file', new Blob([large], { type: 'image/png' }), 'a.png');

  test.each<[string, CallOptions]>([
    ['json', { json: { name: 'é' } }],
    ['text', { body: 'é' }],
    ['bytes', { body: large }],
    ['a Blob', { body: new Blob([large], { type: 'image/png' }) }],
    ['a form', { body: form }],
    ['URLSearchParams', { body: new URLSearchParams({ a: 'é' }) }],
    ['a stream', { body: () => streamOf('é') }],
  ])('changes neither bytes, type nor length of %s', async (name, options) => {
    const { api, seen } = await serve();
    const { reports, record } = recorder();
    await api.post('/', options).unwrap();
    await api.post('/', { ...options, onUploadProgress: record }).unwrap();
    expect(wire(seen[1]!)).toEqual(wire(seen[0]!));
    const loaded = seen[1]!.body.length;
    expect(reports.at(-1)).toEqual({ loaded, total: name === 'a stream' ? undefined : loaded });
  });

  test('counts the bytes of a stream of text', async () => {
    const { api, seen } = await serve();
    const { reports, record } = recorder();
    // Cast: as untyped code may pass it.
    const body = streamOf('é').pipeThrough(new TextDecoderStream()) as never;
    await api.post('/', { body, onUploadProgress: record }).unwrap();
    expect([String(seen[0]!.body), reports]).toEqual(['é', [{ loaded: 2, total: undefined }]]);
  });

  test("in a browser, gives way to a user's own fetch, which follows redirects itself", async () => {
    const { api, url } = await serve(reply(200, '1'));
    const spy = jest.fn(fetch);
    const { reports, record } = recorder();
    Reflect.set(globalThis, 'location', new URL(url));
    try {
      const call = api.extend({ fetch: spy }).post('/', { body: 'a', onUploadProgress: record });
      expect(await call.unwrap()).toBe(1);
    } finally {
      Reflect.deleteProperty(globalThis, 'location');
    }
    expect(spy.mock.calls[0]?.[1]).toMatchObject({ body: 'a', redirect: 'follow' });
    expect(reports).toEqual([]);
  });

  test('comes in steps, and starts again after a 307', async () => {
    const { api, seen } = await serve(reply(307, '', { location: '/new' }), reply(204));
    const { reports, record } = recorder();
    await api.post('/', { body: large, onUploadProgress: record }).unwrap();
    expect(seen[1]!.body.equals(large)).toBe(true);
    expect(reports[0]!.loaded).toBeLessThan(large.length);
    expect(reports.filter(({ loaded }) => loaded === large.length)).toHaveLength(2);
  });

  test('does not run ahead of a server that reads nothing', async () => {
    const sockets: { destroy(): unknown }[] = [];
    const server = createServer({ pauseOnConnect: true }, (socket) => sockets.push(socket));
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const { port } = server.address() as { port: number };
    const { reports, record } = recorder();
    const body = new Blob(Array<Blob>(64).fill(new Blob([new Uint8Array(2 ** 20)])));
    const { error } = await createClient().post(`http://127.0.0.1:${port}`, {
      body,
      timeout: 600,
      onUploadProgress: record,
    });
    for (const socket of sockets) socket.destroy();
    server.close();
    expect(error?.code).toBe('Timeout');
    expect(reports.at(-1)?.loaded ?? 0).toBeLessThan(body.size / 2);
  });
});

describe('download progress', () => {
  const packed = gzipSync(large);
  describe.each(['bytes', 'stream'] as const)('as %s', (as) => {
    test.each([
      ['a length', large.length, reply(200, large, { 'content-length': large.length })],
      ['chunks', undefined, reply(200, large)],
      [
        'an encoding',
        undefined,
        reply(200, packed, { 'content-length': packed.length, 'content-encoding': 'gzip' }),
      ],
    ])('under %s has the total %p', async (_name, total, responder) => {
      const { api } = await serve(responder);
      const { reports, record } = recorder();
      const body = await api.get('/', { as, onDownloadProgress: record }).unwrap();
      expect(large.equals(Buffer.from(await new Response(body).arrayBuffer()))).toBe(true);
      expect(reports.length).toBeGreaterThan(1);
      expect(reports.at(-1)).toEqual({ loaded: large.length, total });
    });
  });
});

test.each([crash, reject])(
  'a progress callback that fails is Unexpected (%#)',
  async (callback) => {
    const { api } = await serve(unfinished());
    for (const options of [{ onUploadProgress: callback }, { onDownloadProgress: callback }]) {
      expect((await api.post('/', { body: 'a', ...options })).error).toMatchObject({
        code: 'Unexpected',
        cause: bug,
      });
    }
  },
);
