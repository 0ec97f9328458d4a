import { expect, test } from '@jest/globals';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import type { Progress } from 'twotrack/client';
import type { Seen } from '../client/loopback.js';
import { cors, openSite } from './site.js';

/** What went over the wire, with a form's random boundary replaced by the one that its type names. */
function wire({ headers, body }: Seen) {
  const type = headers['content-type'];
  const boundary = /boundary=(.+)/.exec(type ?? '')?.[1] ?? 'BOUNDARY';
  return [type, headers['content-length'], body.toString('latin1')].map((text) =>
    text?.replaceAll(boundary, 'BOUNDARY'),
  );
}

test.each(['json', 'text', 'bytes', 'view', 'blob', 'form', 'search', 'typed'] as const)(
  'progress changes neither bytes, type nor length of a body (%s)',
  async (kind) => {
    const { page, seen } = await openSite();
    const reports = await page.evaluate(async (kind) => {
      const { createClient } = await import('twotrack/client');
      const bytes = Uint8Array.from({ length: 300_000 }, (_, index) => index % 257);
      const blob = new Blob([bytes], { type: 'image/png' });
      const form = new FormData();
      form.set('name', 'é\n');
      form.set('file', blob, 'é.png');
      const options = {
        json: { json: { name: 'é' } },
        text: { body: 'é' },
        bytes: { body: bytes },
        view: { body: new DataView(bytes.buffer, 5, 10) },
        blob: { body: blob },
        form: { body: form },
        search: { body: new URLSearchParams({ name: 'é' }) },
        typed: { body: 'é', headers: { 'content-type': 'text/CSV; charset=latin1' } },
      }[kind];

      const api = createClient();
      const reports: Progress[] = [];
      await api.post('/', options).unwrap();
      await api.post('/', { ...options, onUploadProgress: (at) => reports.push(at) }).unwrap();
      return reports;
    }, kind);
    expect(wire(seen[1]!)).toEqual(wire(seen[0]!));
    const loaded = seen[1]!.body.length;
    expect(reports.at(-1)).toEqual({ loaded, total: loaded });
  },
);

test('progress follows what the server has taken, over HTTP/1.1', async () => {
  // Far more than the sockets' buffers hold.
  const size = 2 ** 26;
  const server = createServer();
  const upload = new Promise<[IncomingMessage, ServerResponse]>((resolve) => {
    server.on('request', (request, response) => {
      if (request.method === 'OPTIONS') response.writeHead(204, cors).end();
      else resolve([request, response]);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  // Cast: it listens on a port, not on a pipe.
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  try {
    const { page } = await openSite();
    const reports = await page.evaluateHandle((): Progress[] => []);
    const call = page.evaluate(
      async ([url, size, reports]) => {
        const { createClient } = await import('twotrack/client');
        const body = new Uint8Array(size).fill(7);
        const onUploadProgress = (progress: Progress) => reports.push(progress);
        return createClient().post(url, { body, onUploadProgress }).unwrap();
      },
      [url, size, reports] as const,
    );

    const [request, response] = await upload;
    await page.waitForFunction((reports) => reports.length > 0, reports);
    expect((await reports.jsonValue()).at(-1)!.loaded).toBeLessThan(size / 2);
    expect(request).toMatchObject({ httpVersion: '1.1', headers: { 'content-length': `${size}` } });

    expect((await buffer(request)).equals(Buffer.alloc(size, 7))).toBe(true);
    response.writeHead(200, cors).end('"stored"');
    expect(await call).toBe('stored');
    expect((await reports.jsonValue()).at(-1)).toEqual({ loaded: size, total: size });
  } finally {
    server.close().closeAllConnections();
  }
});

test('a stream is sent whole', async () => {
  const { page, seen } = await openSite();
  await page.evaluate(async () => {
    const { createClient } = await import('twotrack/client');
    const body = new Blob(['té']).stream();
    await createClient()
      .post('/', { body, onUploadProgress: () => undefined })
      .unwrap();
  });
  expect(String(seen[0]!.body)).toBe('té');
});

test('a stream that outlasts the timeout is cancelled', async () => {
  const { page } = await openSite();
  const code = await page.evaluate(async () => {
    const { createClient } = await import('twotrack/client');
    const body = new ReadableStream<Uint8Array>({
      cancel() {
        document.title = 'cancelled';
      },
    });
    const api = createClient({ timeout: 500 });
    return (await api.post('/', { body, onUploadProgress: () => undefined })).error?.code;
  });
  expect(code).toBe('Timeout');
  await page.waitForFunction(() => document.title === 'cancelled', undefined, { timeout: 5000 });
});

test('a progress callback that throws is Unexpected', async () => {
  const { page } = await openSite();
  const error = await page.evaluate(async () => {
    const { createClient } = await import('twotrack/client');
    const onUploadProgress = () => {
      throw new RangeError('No progress bar');
    };
    const { error } = await createClient().post('/', { body: 'tea', onUploadProgress });
    return [error?.code, String(error?.cause)];
  });
  expect(error).toEqual(['Unexpected', 'RangeError: No progress bar']);
});

test("a user's own fetch is not passed over for the sake of progress", async () => {
  const { page, seen } = await openSite();
  const reports = await page.evaluate(async () => {
    const { createClient } = await import('twotrack/client');
    const reports: Progress[] = [];
    await createClient({ fetch: (url, init) => fetch(`${url}?own`, init) })
      .post('/', { body: 'tea', onUploadProgress: (progress) => reports.push(progress) })
      .unwrap();
    return reports;
  });
  expect(reports).toEqual([]);
  expect(seen.map(({ url }) => url)).toEqual(['/?own']);
});

test('an async iterable, which a browser would send as "[object …]", is Request', async () => {
  const { page, seen } = await openSite();
  const codes = await page.evaluate(async () => {
    const { createClient } = await import('twotrack/client');
    const body = () => new Blob(['tea']).stream().values();
    const api = createClient();
    const plain = await api.post('/', { body });
    const watched = await api.post('/', { body, onUploadProgress: () => undefined });
    return [plain.error?.code, watched.error?.code];
  });
  expect(codes).toEqual(['Request', 'Request']);
  expect(seen).toEqual([]);
});
