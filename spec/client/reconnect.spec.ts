import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import {
  bearerAuth,
  createCaller,
  type Handler,
  type ItemStream,
  type ServerEvent,
} from 'twotrack/client';
import { z } from 'zod';
import { bug, crash } from '../core/fixtures.js';
import { serve, streamOf } from './fixtures.js';
import { reply, reset, stall, unfinished, type Responder, type Seen } from './loopback.js';

const as = 'events';
const LABEL = { 'content-type': 'text/event-stream' };
const ended = (text: string) => reply(200, text, LABEL);
const idle = (text: string) => unfinished(200, text, LABEL);
const cut =
  (text: string): Responder =>
  (response) =>
    response.writeHead(200, LABEL).write(text, () => response.socket?.end());

/** Each event's data, or its error. */
async function all(stream: PromiseLike<ItemStream<ServerEvent<unknown>>>) {
  const items = [];
  for await (const item of await stream) items.push(item.isOk ? item.value.data : item.error);
  return items;
}

const idsIn = (seen: Seen[]) => seen.map(({ headers }) => headers['last-event-id']);
const quickly = { baseDelay: 1 };

test('a stream that is cut, ended or idle goes on from its last complete event', async () => {
  const { api, seen } = await serve(
    cut('id:1\ndata:a\n\nid:lost\ndata:half'),
    ended('data:b\n\nid:2\n\n'),
    reset,
    reply(503),
    idle('id:é€\ndata:c\n\n'),
    reply(204),
  );
  const events = [];
  const stream = api.get('/', { as, reconnect: quickly, idleTimeout: 500 });
  for await (const event of await stream.unwrap()) events.push(event.unwrap());
  expect(events).toMatchObject([
    { data: 'a', id: '1' },
    { data: 'b', id: '1' },
    { data: 'c', id: 'é€' },
  ]);
  const utf8 = Buffer.from('é€').toString('latin1');
  expect(idsIn(seen)).toEqual([undefined, '1', '2', '2', '2', utf8]);
  await Promise.all(seen.map(({ closed }) => closed));
});

test("the caller's last-event-id holds until the server sends an id, or clears it", async () => {
  const { api, seen } = await serve(ended('data:a\n\n'), ended('id\ndata:b\n\n'), reply(204));
  const headers = { 'Last-Event-ID': '7' };
  await all(api.get('/', { as, reconnect: true, headers }).unwrap());
  expect(idsIn(seen)).toEqual(['7', '7', undefined]);
});

test('each connection sends the body, and passes through the handlers', async () => {
  const { api, seen } = await serve(
    ended('data:a\n\n'),
    reply(401),
    ended('data:b\n\n'),
    reply(204),
  );
  const client = api.extend({ handlers: [bearerAuth({ token: 'old', refresh: () => 'new' })] });
  const stream = client.post('/', { as, json: 1, reconnect: quickly });
  expect(await all(stream.unwrap())).toEqual(['a', 'b']);
  expect(seen.map(({ headers, body }) => `${headers.authorization!} ${String(body)}`)).toEqual([
    'Bearer old 1',
    'Bearer old 1',
    'Bearer new 1',
    'Bearer new 1',
  ]);
});

test('an endpoint of a generated client reconnects', async () => {
  const { api, seen } = await serve(ended('id:1\ndata:a\n\n'), reply(204));
  const options = { as, reconnect: quickly, timeout: 5000 };
  const stream = createCaller({}, api)<ItemStream<ServerEvent>>(
    { method: 'GET', path: '/' },
    {},
    options,
  );
  expect([await all(stream.unwrap()), idsIn(seen)]).toEqual([['a'], [undefined, '1']]);
});

describe('the stream ends', () => {
  test('at [DONE], which is an event only without a schema', async () => {
    const { api, seen } = await serve(idle('data:1\n\ndata:{\n\ndata:[DONE]\n\ndata:2\n\n'));
    const call = { as, reconnect: true } as const;
    const parsed = api.get('/', { ...call, schema: z.number() });
    expect(await all(parsed.unwrap())).toMatchObject([1, { code: 'Decode' }]);
    expect(await all(api.get('/', call).unwrap())).toEqual(['1', '{', '[DONE]']);
    expect(await Promise.all(seen.map(({ closed }) => closed))).toHaveLength(2);
  });

  test.each([
    [reply(403), { code: 'Network', cause: { code: 'Response', status: 403 } }],
    [reply(429, '', { 'retry-after': '60' }), { code: 'Network', cause: { retryAfter: 60 } }],
    [reply(200, '{}', { 'content-type': 'application/json' }), { code: 'Decode' }],
    [reply(200, 'Service is down'), { code: 'Decode' }],
    [reply(200, 'not gzip', { ...LABEL, 'content-encoding': 'gzip' }), { code: 'Decode' }],
  ])('with a failure that is not transient (%#)', async (responder, error) => {
    const { api, seen } = await serve(ended('retry:1\ndata:a\n\n'), responder);
    const items = await all(api.get('/', { as, reconnect: true }).unwrap());
    expect([items, seen.length]).toMatchObject([['a', error], 2]);
  });

  test('when the attempts since the last event are used up', async () => {
    const event = ended('data:a\n\n');
    const { api, seen } = await serve(
      event,
      reply(503),
      event,
      reply(503),
      event,
      ended(''),
      reply(503),
    );
    const stream = api.get('/', { as, retry: true, reconnect: { ...quickly, attempts: 3 } });
    expect(await all(stream.unwrap())).toMatchObject(['a', 'a', 'a', { cause: { status: 503 } }]);
    expect(seen).toHaveLength(7);
  });

  test.each([
    [{ when: () => false }, { code: 'Network' }],
    [{ onRetry: crash }, { code: 'Unexpected', cause: bug }],
  ])('when a callback says so, or throws (%#)', async (reconnect, error) => {
    const { api, seen } = await serve(ended(''));
    const items = await all(api.get('/', { as, reconnect }).unwrap());
    expect([items, seen.length]).toMatchObject([[error], 1]);
  });
});

describe('the delay', () => {
  async function delaysOf(settings: object, ...responders: Responder[]) {
    const { api } = await serve(...responders, reply(204));
    const delays: number[] = [];
    const onRetry = ({ delay }: { delay: number }) => delays.push(delay);
    const reconnect = { baseDelay: 2, jitter: false, onRetry, ...settings };
    await all(api.get('/', { as, reconnect }).unwrap());
    return delays;
  }
  const down = reply(503);

  test('is a backoff that starts again after an event', async () => {
    const event = ended('retry:1.5\nretry\ndata:a\n\n');
    expect(await delaysOf({}, event, down, down, event)).toEqual([2, 4, 8, 2]);
  });

  test("is the server's retry time, or a longer backoff while the server is down", async () => {
    expect(await delaysOf({}, ended('retry:5\n'), down, down, ended(''))).toEqual([5, 5, 8, 5]);
  });

  test('is limited by maxDelay, and replaced by delay', async () => {
    const slow = ended(`retry:${'9'.repeat(400)}\n`);
    expect(await delaysOf({ maxDelay: 3 }, slow)).toEqual([3]);
    expect(await delaysOf({ delay: () => 1 }, slow)).toEqual([1]);
  });
});

describe.each([
  ['reading', [idle('data:a\n\n')]],
  ['waiting to reconnect', [ended('retry:600000\ndata:a\n\n')]],
  ['reconnecting', [ended('retry:0\ndata:a\n\n'), stall]],
  ['reading again', [ended('retry:0\ndata:a\n\n'), idle(':\n')]],
])('while it is %s', (_name, responders) => {
  test.each(['abort', 'return'])('%s ends the stream and releases everything', async (how) => {
    const { api, seen } = await serve(...responders);
    const controller = new AbortController();
    const { signal } = controller;
    const stream = await api.get('/', { as, reconnect: true, signal }).unwrap();
    const iterator = stream[Symbol.asyncIterator]();
    await iterator.next();
    const pending = iterator.next();
    do await sleep(30);
    while (seen.length < responders.length);

    if (how === 'abort') controller.abort('stop');
    else await iterator.return!();
    expect(await pending).toMatchObject(
      how === 'abort' ? { value: { error: { code: 'Aborted', cause: 'stop' } } } : { done: true },
    );
    expect([(await iterator.next()).done, getEventListeners(signal, 'abort')]).toEqual([true, []]);
    const closed = await Promise.all(seen.map((request) => request.closed));
    expect(closed).toHaveLength(responders.length);
  });
});

test('a stream that is left unread hangs up', async () => {
  const { api, seen } = await serve(idle(':\n'));
  const stream = await api.get('/', { as, reconnect: true }).unwrap();
  expect(await stream[Symbol.asyncIterator]().return!()).toMatchObject({ done: true });
  await seen[0]!.closed;
});

test("leaving the loop ends a handler's wrapper of the items", async () => {
  const { api } = await serve(idle('data:a\n\n'));
  const ending = { resolve: (): void => undefined };
  const hasEnded = new Promise<void>((resolve) => (ending.resolve = resolve));
  async function* wrapped(items: unknown) {
    try {
      yield* items as AsyncIterable<unknown>;
    } finally {
      ending.resolve();
    }
  }
  const wrap: Handler = (request, next) =>
    next(request).map((response) => ({ ...response, body: wrapped(response.body) }));
  const stream = api.extend({ handlers: [wrap] }).get('/', { as, reconnect: true });
  for await (const event of await stream.unwrap()) {
    expect(event.value?.data).toBe('a');
    break;
  }
  await hasEnded;
});

describe('the call fails', () => {
  test('if a handler replaces the items with something else', async () => {
    const { api, seen } = await serve(idle(':\n'));
    const replace: Handler = (request, next) =>
      next(request).map((response) => ({ ...response, body: 1 }));
    const { error } = await api.extend({ handlers: [replace] }).get('/', { as, reconnect: true });
    expect(error?.code).toBe('Unexpected');
    await seen[0]!.closed;
  });

  test('if its first connection does', async () => {
    const { api, seen } = await serve(reply(503));
    const { signal } = new AbortController();
    const { error } = await api.get('/', { as, reconnect: true, signal });
    expect([error?.code, seen.length, getEventListeners(signal, 'abort')]).toEqual([
      'Response',
      1,
      [],
    ]);
    const aborted = await api.get('/', { as, reconnect: true, signal: AbortSignal.abort('stop') });
    expect(aborted.error).toMatchObject({ code: 'Aborted', cause: 'stop' });
  });

  test.each([
    { as: 'lines', reconnect: true },
    { as, reconnect: { attempts: 0 } },
    { as, reconnect: { baseDelay: -1 } },
    { as, reconnect: true, body: streamOf('once') },
  ] as const)('at once if it could not reconnect (%#)', async (options) => {
    const { api, seen } = await serve();
    expect([(await api.post('/', options)).error?.code, seen]).toEqual(['Request', []]);
  });
});
