import { once } from 'node:events';
import { createReadStream, type ReadStream } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { Result } from 'twotrack';
import { createCaller, type ClientOptions, type Handler } from 'twotrack/client';
import { bug } from '../core/fixtures.js';
import { serve, streamOf } from './fixtures.js';
import { listen, reply, stall } from './loopback.js';
import { createClient } from './transport.js';

const retry = { baseDelay: 0 };
const slow: Handler = (request, next) => sleep(20).then(() => next(request));
const closed = async (stream: ReadStream) => stream.closed || (await once(stream, 'close'));

async function* chunks(failure?: unknown) {
  yield Buffer.from('a');
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- whatever the test gives
  if (failure) throw failure;
}

describe('a source that fails is a Request error', () => {
  test.each([[[]], [[slow]]])('a missing file (%#)', async (handlers) => {
    const { api } = await serve();
    const body = createReadStream('no-such-file');
    expect((await api.extend({ handlers }).put('/', { body })).error).toMatchObject({
      code: 'Request',
      cause: { code: 'ENOENT' },
    });
  });

  test('a missing file, while an endpoint waits for its credentials', async () => {
    const { api } = await serve();
    const call = createCaller(
      { securitySchemes: { token: { type: 'bearer' } } },
      { client: api, auth: { token: () => sleep(20, 'a') } },
    );
    const endpoint = { method: 'PUT', path: '/', contentType: 'image/png', security: [['token']] };
    const { error } = await call(endpoint, { body: createReadStream('no-such-file') });
    expect(error?.code).toBe('Request');
  });

  test.each([
    ['a generator', () => chunks(bug), bug],
    [
      'a web stream',
      () => Readable.toWeb(Readable.from(chunks(bug))) as ReadableStream<Uint8Array>,
      bug,
    ],
    ['a stream of objects', () => Readable.from([{}]), expect.any(TypeError)],
  ])('%s, which is neither retried nor taken for whole', async (_name, body, cause) => {
    const { api, seen } = await serve();
    expect((await api.put('/', { body, retry })).error).toMatchObject({ code: 'Request', cause });
    await api.get('/after');
    expect(seen.map(({ url }) => url)).toEqual(['/after']);
  });
});

describe('a stream is closed', () => {
  test('after each attempt at a closed port', async () => {
    const { url, close } = await listen();
    close();
    const opened: ReadStream[] = [];
    const body = () => opened[opened.push(createReadStream(import.meta.filename)) - 1]!;
    expect((await createClient().put(url, { body, retry })).error?.code).toBe('Network');
    expect(await Promise.all(opened.map(closed))).toHaveLength(3);
  });

  test.each<[string, ClientOptions & { signal?: AbortSignal }]>([
    ['a bad URL', { baseUrl: 'nowhere' }],
    ['a bad header', { headers: { a: '\0' } }],
    ['an abort', { signal: AbortSignal.abort() }],
    ['a timeout', { timeout: 20 }],
    [
      "a handler's own answer",
      { handlers: [() => Result.ok({ status: 200, headers: new Headers(), body: 1 })] },
    ],
  ])('after %s', async (_name, { signal, ...options }) => {
    const { api, seen } = await serve(stall);
    const body = new PassThrough();
    body.write('a');
    await api.extend(options).put('/', { body, signal });
    expect([body.destroyed, seen]).toEqual([true, []]);
  });

  test('that comes after its attempt is over, and a web stream is cancelled', async () => {
    const { api, seen } = await serve();
    const cancelled = new Promise((cancel) => {
      void api.put('/', { timeout: 1, body: () => sleep(20, new ReadableStream({ cancel })) });
    });
    await cancelled;
    expect(seen).toEqual([]);
  });
});

describe('a used stream is not sent as an empty body', () => {
  test.each([chunks, () => streamOf('a'), () => Readable.from(['a'])])('(%#)', async (make) => {
    const { api, seen } = await serve(reply(503));
    const body = make();
    expect((await api.put('/', { body: () => body, retry })).error?.code).toBe('Request');
    expect((await api.put('/', { body })).error?.message).toContain('read already');
    expect(seen.map((one) => String(one.body))).toEqual(['a']);
  });

  test('whoever has read it', async () => {
    const { api } = await serve();
    const [node, web] = [Readable.from(['a']), streamOf('a')];
    await Promise.all([node.toArray(), web.pipeTo(new WritableStream())]);
    for (const body of [node, web])
      expect((await api.put('/', { body })).error?.code).toBe('Request');
  });

  test('but an iterable that starts anew is sent again', async () => {
    const { api, seen } = await serve();
    const body = { [Symbol.asyncIterator]: () => chunks() };
    await api.put('/', { body });
    await api.put('/', { body });
    expect(seen.map((one) => String(one.body))).toEqual(['a', 'a']);
  });
});
