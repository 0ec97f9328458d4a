import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { createGzip } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { createParser } from 'eventsource-parser';
import fc from 'fast-check';
import { Result } from 'twotrack';
import { unchecked, type Handler, type ItemStream } from 'twotrack/client';
import { retry, timeout } from 'twotrack/resilience';
import { z } from 'zod';
import { bug, crash } from '../core/fixtures.js';
import { serve } from './fixtures.js';
import { reply, unfinished } from './loopback.js';
import { createClient } from './transport.js';

/** Each item's value, or its error's code. */
async function all(stream: PromiseLike<ItemStream<unknown>>) {
  const items = [];
  for await (const item of await stream) items.push(item.isOk ? item.value : item.error.code);
  return items;
}

/** A client whose answer arrives in exactly these chunks. */
function cutAt(text: string, cuts: number[], maxBodyBytes?: number) {
  const bytes = Buffer.from(text);
  const ends = [...cuts.map((cut) => cut % (bytes.length + 1)).sort((a, b) => a - b), bytes.length];
  const body = new ReadableStream({
    start(controller) {
      for (const [index, end] of ends.entries())
        controller.enqueue(bytes.subarray(ends[index - 1] ?? 0, end));
      controller.close();
    },
  });
  const headers = { 'content-type': 'text/event-stream' };
  const fetch = () => Promise.resolve(new Response(body, { headers }));
  return createClient({ baseUrl: 'http://127.0.0.1', fetch, maxBodyBytes });
}

const message = (data: unknown, id = '') => ({ event: 'message', data, id });
const cuts = fc.array(fc.nat(), { maxLength: 30 });

describe('events', () => {
  test('are those of eventsource-parser, wherever the chunks are cut', async () => {
    const word = fc.constantFrom(
      '',
      ' ',
      '  a',
      'é€😀',
      ':',
      'a: b',
      '\0',
      '\ufeff',
      '{"a":1}',
      '7',
    );
    const name = fc.constantFrom('data', 'data', 'event', 'id', 'retry', '', 'Data', ' data', 'x');
    const line = fc.oneof(
      fc.constant(''),
      name,
      fc.tuple(name, word).map((pair) => pair.join(':')),
    );
    const lines = fc.array(fc.tuple(line, fc.constantFrom('\n', '\r', '\r\n')), {
      maxLength: 40,
      size: 'max',
    });

    await fc.assert(
      fc.asyncProperty(fc.constantFrom('', '\ufeff'), lines, cuts, async (mark, generated, at) => {
        const text = `${generated.flat().join('')}: end\n`;
        const expected: object[] = [];
        createParser({
          onEvent: ({ event = 'message', data }) => expected.push({ event, data }),
        }).feed(text);
        // That parser leaves it to its caller to carry ids over, so they have a test of their own.
        expect(
          await all(
            cutAt(mark + text, at)
              .get('/', { as: 'events' })
              .unwrap(),
          ),
        ).toMatchObject(expected);
      }),
      { seed: 16, numRuns: 500 },
    );
  });

  test('carry the last id, and one that the stream ends in is dropped', async () => {
    const text = 'data:a\n\nid:1\n\ndata:b\n\nid:\0\ndata:c\n\nid\ndata:d\r\rdata:e\n';
    const { api, seen } = await serve(reply(200, text));
    expect(await all(api.get('/', { as: 'events' }).unwrap())).toEqual([
      message('a'),
      message('b', '1'),
      message('c', '1'),
      message('d'),
    ]);
    expect(seen[0]!.headers.accept).toBe('text/event-stream');
  });

  test('are JSON under a schema, go on after a bad one, and end at [DONE]', async () => {
    const { api, seen } = await serve(
      unfinished(200, 'data:1\n\ndata:{\n\ndata:"a"\n\ndata:2\n\ndata: [DONE]\n\ndata:3\n\n'),
    );
    const events = api.post('/', { as: 'events', schema: z.number() }).unwrap();
    expect(await all(events)).toEqual([message(1), 'Decode', 'Decode', message(2)]);
    await seen[0]!.closed;
  });

  test('are text without one, [DONE] too', async () => {
    const events = cutAt('data: [DONE]\n\ndata: 1\n\n', []).get('/', { as: 'events' });
    expect(await all(events.unwrap())).toEqual([message('[DONE]'), message('1')]);
  });

  test.each([
    ['Service is down', { 'content-type': 'text/plain' }],
    ['error: down\n\n', {}],
    ['', {}],
  ])('are missed in %j, which is not labelled as a stream', async (text, headers) => {
    const { api } = await serve(reply(200, text, headers));
    const errors = [];
    for await (const { error } of await api.get('/', { as: 'events' }).unwrap()) errors.push(error);
    expect(errors).toMatchObject([{ code: 'Decode', status: 200, text }]);
  });

  test.each([
    reply(200, ': nothing yet\n\n', { 'content-type': 'Text/Event-Stream; charset=utf-8' }),
    reply(204),
    reply(204, '', { 'content-type': 'application/json' }),
  ])('may be absent from a labelled stream or a 204 (%#)', async (responder) => {
    const { api } = await serve(responder);
    expect(await all(api.get('/', { as: 'events' }).unwrap())).toEqual([]);
  });

  test('keep every one of thousands of lines and chunks', async () => {
    const lines = Array.from({ length: 2049 }, (_, index) => String(index));
    const text = `data:${'a'.repeat(3000)}\n${lines.map((line) => `data:${line}\n`).join('')}\n`;
    const everyByte = Array.from({ length: 3000 }, (_, index) => index);
    expect(await all(cutAt(text, everyByte).get('/', { as: 'events' }).unwrap())).toEqual([
      message(['a'.repeat(3000), ...lines].join('\n')),
    ]);
    expect(await cutAt(text, everyByte).get('/', { as: 'text' }).unwrap()).toBe(text);
  });

  test.each(['application/json', 'text/html'])('are not looked for in %s', async (type) => {
    const { api } = await serve(reply(200, '{}', { 'content-type': type }));
    expect((await api.get('/', { as: 'events' })).error).toMatchObject({
      code: 'Decode',
      text: '{}',
    });
  });
});

test('lines are JSON, wherever the chunks are cut', async () => {
  const lines = fc.array(
    fc.tuple(fc.json({ stringUnit: 'grapheme' }), fc.constantFrom('\n', '\r\n', '\n \n')),
  );
  await fc.assert(
    fc.asyncProperty(lines, cuts, async (generated, at) => {
      const text = `\ufeff${generated.flat().join('')}{\n"last"`;
      expect(
        await all(cutAt(text, at).get('/', { as: 'lines', schema: unchecked() }).unwrap()),
      ).toEqual([...generated.map(([json]) => JSON.parse(json) as unknown), 'Decode', 'last']);
    }),
    { seed: 16 },
  );
});

test.each([
  ['lines', '1234567890\n12345678901\n2\n', [1234567890, 'Decode', 2]],
  ['lines', '1234567890\r\n1234567890\r\r\n2\r\n', [1234567890, 'Decode', 2]],
  [
    'events',
    'data:1\ndata:2\ndata:3\n\n:\n:\n:a\n:long\n:long\ndata:4\n\n',
    ['Decode', message('4')],
  ],
  ['events', 'data:123456789\ndata:123456789\ndata:2\n\ndata:3\n\n', ['Decode', message('3')]],
] as const)('maxBodyBytes limits one of the %s (%#)', async (as, text, expected) => {
  await fc.assert(
    fc.asyncProperty(cuts, async (at) => {
      expect(await all(cutAt(text, at, 10).get('/', { as }).unwrap())).toEqual(expected);
    }),
    { seed: 16, numRuns: 30 },
  );
});

describe('a stream of items', () => {
  const as = 'lines';

  test('is not one under an error status', async () => {
    const { api } = await serve(reply(429, '1\n'));
    expect((await api.get('/', { as })).error).toMatchObject({ status: 429, body: 1 });
  });

  test.each(['identity', 'gzip'])(
    'comes as it is sent under %s, and ends with its cut',
    async (coding) => {
      let cut: () => unknown = crash;
      const { api } = await serve((response) => {
        response.setHeader('content-encoding', coding);
        const gzip = createGzip({ flush: 2 }).on('data', (chunk) => response.write(chunk));
        (coding === 'gzip' ? gzip : response).write('1\n2');
        cut = () => response.destroy();
      });
      const items = [];
      for await (const item of await api.get('/', { as }).unwrap()) {
        items.push(item.isOk ? item.value : item.error.code);
        cut();
      }
      expect(items).toEqual([1, 'Network']);
    },
  );

  test('ends with idleTimeout, which a slow reader does not use up', async () => {
    const { api, seen } = await serve(unfinished(200, '1\n2\n'));
    const stream = await api.get('/', { as, idleTimeout: 100 }).unwrap();
    await sleep(150);
    expect(await all(Promise.resolve(stream))).toEqual([1, 2, 'Timeout']);
    await seen[0]!.closed;
  });

  test('ends with a schema that throws', async () => {
    const { api } = await serve(unfinished(200, '1\n2\n'));
    const schema = { '~standard': { version: 1, validate: crash } } as const;
    const items = [];
    for await (const { error } of await api.get('/', { as, schema }).unwrap()) items.push(error);
    expect(items).toMatchObject([{ code: 'Unexpected', cause: bug }]);
  });

  test.each(['unread', 'read', 'waiting'])('hangs up when it is left %s', async (how) => {
    const { api, seen } = await serve(unfinished(200, '1\n'));
    const { signal } = new AbortController();
    const iterator = (await api.get('/', { as, signal }).unwrap())[Symbol.asyncIterator]();
    if (how !== 'unread') expect((await iterator.next()).value).toEqual(Result.ok(1));
    const pending = how === 'waiting' ? iterator.next() : { done: true };
    await iterator.return!();
    await seen[0]!.closed;
    expect([(await pending).done, getEventListeners(signal, 'abort')]).toEqual([true, []]);
  });

  type Api = ReturnType<typeof createClient<never>>;
  const replacing =
    (signal: AbortSignal | undefined): Handler =>
    (request, next) =>
      next({ ...request, signal });
  const routes = {
    directly: (api: Api, signal: AbortSignal) => api.get('/', { as, signal, retry: true }),
    'through retry and timeout': (api: Api, signal: AbortSignal) =>
      retry(
        (outer) =>
          timeout((inner) => api.get('/', { as, signal: inner }), 60_000, { signal: outer.signal }),
        { signal },
      ),
    "as a handler's own": (api: Api, signal: AbortSignal) =>
      api.extend({ handlers: [replacing(signal)] }).get('/', { as }),
    'past a handler': (api: Api, signal: AbortSignal) =>
      api.extend({ handlers: [replacing(undefined)] }).get('/', { as, signal }),
  };

  test.each(Object.entries(routes))('ends with an abort that comes %s', async (_name, open) => {
    const { api, seen } = await serve(reply(200, '1\n'), unfinished(200, '1\n2\n'));
    const controller = new AbortController();
    expect(await all(open(api, controller.signal).unwrap())).toEqual([1]);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);

    const items = [];
    for await (const item of await open(api, controller.signal).unwrap()) {
      items.push(item.isOk ? item.value : item.error);
      controller.abort('stop');
    }
    expect(items).toMatchObject([1, { code: 'Aborted', cause: 'stop' }]);
    await seen[1]!.closed;
  });
});
