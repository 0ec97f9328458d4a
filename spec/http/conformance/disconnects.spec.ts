// What a caller that leaves does to a route, and what is logged about it.
import { once } from 'node:events';
import { request as post, type ServerResponse } from 'node:http';
import { connect, createServer, type Http2ServerResponse } from 'node:http2';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import {
  AbortedError,
  AsyncResult,
  configure,
  NotFoundError,
  Result,
  TimeoutError,
  UnexpectedError,
  type LogEntry,
} from 'twotrack';
import {
  createResponder,
  expressRoute,
  fastifyRoute,
  honoRoute,
  nodeRoute,
  signalOf,
  toProblem,
  type ErrorContext,
} from 'twotrack/http';
import { timeout } from 'twotrack/resilience';
import { listen, listenOnFastify, saying, start, traceId } from './harness.js';
import {
  frameworks,
  names,
  namesWithResponse,
  serve,
  type FrameworkName,
  type Route,
} from './servers.js';

let logged: LogEntry[];
let onLogged: () => void;
let firstEntry: Promise<void>;
beforeEach(() => {
  logged = [];
  firstEntry = new Promise((resolve) => (onLogged = resolve));
  configure({
    logger: (entry) => {
      logged.push(entry);
      onLogged();
    },
  });
});
afterEach(() => {
  configure({ logger: undefined });
});

/** The levels and errors that are logged, after leaving time for a second entry. */
async function entries() {
  await firstEntry;
  await sleep(10);
  return logged.map(({ level, result }) => [level, result.error]);
}
const oneWarning = [['warn', saying('the client had gone away')]];

/** Calls a route that has the default `onError`, and leaves once its handler has started. */
async function leaveDuring(name: FrameworkName, work: (raw: ServerResponse) => unknown) {
  const handler = (raw: ServerResponse) => {
    setImmediate(() => client.destroy());
    return work(raw);
  };
  const route = {
    responder: createResponder({}),
    handler: handler as Route['handler'],
    options: {},
    earlier: {},
  };
  const { open } = await listen(await frameworks[name]({ ...route, watch: (value) => value }));
  const client = open().on('error', () => undefined);
}

const after = (outcome: unknown) => (raw: ServerResponse) => once(raw, 'close').then(() => outcome);
const wait = (signal: AbortSignal) => sleep(60_000, undefined, { signal });

describe.each(names)('%s', (name) => {
  test.each<[string, (raw: ServerResponse) => unknown]>([
    ['succeeds', after(Result.ok(1))],
    ['has an expected failure', after(Result.err(new NotFoundError()))],
    [
      'is cancelled',
      (raw) =>
        timeout((signal) => wait(signal).then(() => Result.ok()), 60_000, {
          signal: signalOf(raw),
        }),
    ],
    ['throws an AbortError', (raw) => wait(signalOf(raw))],
    ['catches an AbortError', (raw) => AsyncResult.try(() => wait(signalOf(raw)))],
  ])('a disconnect is one warning if the handler then %s', async (_outcome, work) => {
    await leaveDuring(name, work);

    expect(await entries()).toEqual(oneWarning);
    expect(logged[0]?.context).toStrictEqual({ traceId, method: 'GET', instance: '/things/7' });
  });

  test.each([
    new TimeoutError(),
    new UnexpectedError(),
    new Error('The rollback failed', { cause: new AbortedError() }),
  ])('a real failure that is not delivered is one error: %s', async (error) => {
    await leaveDuring(name, after(Result.err(error)));

    expect(await entries()).toEqual([['error', error]]);
  });

  test('a cancellation is reported as it is while the caller waits', async () => {
    const error = new AbortedError('Shutting down');
    const { ask, reported } = await start(name, () => Result.err(error));

    expect(await ask()).toMatchObject({ status: 503 });
    expect(reported).toEqual([error]);
  });

  test('the context has the request, which is neither copied nor compared', async () => {
    const contexts: ErrorContext[] = [];
    const record = (_error: unknown, context: ErrorContext) => void contexts.push(context);
    const { ask } = await start(name, () => Result.err(new TimeoutError()), {
      mappers: [record],
      onFailure: record,
      onError: record,
    });
    await ask();

    expect(contexts).toStrictEqual(
      Array(3).fill({ traceId, method: 'GET', instance: '/things/7' }),
    );
    for (const { request } of contexts) expect(request?.url).toContain('/7?token=secret');
    expect(JSON.stringify(contexts)).not.toContain('secret');
  });
});

test.each(namesWithResponse)(
  '%s: leaving a response that the handler has begun is one warning',
  async (name) => {
    await leaveDuring(name, (raw) => {
      raw.write('begun');
      return wait(signalOf(raw));
    });

    expect(await entries()).toEqual(oneWarning);
  },
);

test("Hono: the reason of the request's own signal is a disconnect too", async () => {
  const app = new Hono().get(
    '*',
    honoRoute(
      async ({
        req: {
          raw: { signal },
        },
      }) => {
        client.destroy();
        await once(signal, 'abort');
        signal.throwIfAborted();
        return Result.ok();
      },
    ),
  );
  const client = (await listen(serve(getRequestListener(app.fetch))))
    .open()
    .on('error', () => undefined);

  expect(await entries()).toEqual(oneWarning);
});

test.each(['node', 'hono'])(
  '%s: leaving while the handler reads the body is one warning',
  async (name) => {
    const read = async (body: Promise<string>) => {
      setImmediate(() => client.destroy());
      return Result.ok(await body);
    };
    const hono = new Hono().post(
      '*',
      honoRoute(({ req }) => read(req.text())),
    );
    const { url } = await listen(
      serve(
        name === 'hono'
          ? getRequestListener(hono.fetch)
          : nodeRoute((request) => read(text(request))),
      ),
    );
    const client = post(url, { method: 'POST' }).on('error', () => undefined);
    client.write('half');

    expect(await entries()).toEqual(oneWarning);
  },
);

test('without a server, the context has the request from the options', () => {
  const request = new Request('http://localhost/');
  const seen: unknown[] = [];
  toProblem('refused', {
    request,
    mappers: [(_error, context) => void seen.push(context.request)],
  });

  expect(seen[0]).toBe(request);
});

type Work = (
  response: Parameters<typeof signalOf>[0],
  raw: ServerResponse,
) => Promise<Result<unknown, never>>;

describe.each<[string, (work: Work) => ReturnType<typeof listen>]>([
  [
    'node',
    (work) =>
      listen(
        serve(
          nodeRoute((request, response: ServerResponse) =>
            once(request.resume(), 'end').then(() => work(response, response)),
          ),
        ),
      ),
  ],
  [
    'express',
    (work) =>
      listen(
        serve(
          express().use(
            express.json(),
            expressRoute((_request, response) => work(response, response)),
          ),
        ),
      ),
  ],
  [
    'fastify',
    (work) =>
      listenOnFastify(
        Fastify().post(
          '/things/:id',
          fastifyRoute((_request, reply) => work(reply, reply.raw)),
        ),
      ),
  ],
])('signalOf on %s', (_name, serveWork) => {
  const posted = { headers: { 'content-type': 'application/json' }, body: '{}' };

  test.each(['before', 'after'])(
    'aborts for a POST whose caller leaves %s it is made',
    async (when) => {
      const reasons: unknown[] = [];
      const { open } = await serveWork(async (response, raw) => {
        if (when === 'after') signalOf(response);
        client.destroy();
        await once(raw, 'close');
        reasons.push(signalOf(response).reason);
        return Result.ok();
      });
      const client = open('POST', posted).on('error', () => undefined);
      await firstEntry;

      expect(reasons).toMatchObject([{ name: 'AbortError' }]);
    },
  );

  test('is one signal, which does not abort for a caller that gets its response', async () => {
    const signals: AbortSignal[] = [];
    let closed: Promise<unknown> | undefined;
    const { ask } = await serveWork(async (response, raw) => {
      signals.push(signalOf(response), signalOf(raw));
      closed = once(raw, 'close');
      return Result.ok(await sleep(5, 1));
    });
    await ask('POST', posted);
    await closed;

    expect(signals[0]).toBe(signals[1]);
    expect(signals[0]?.aborted).toBe(false);
  });
});

test.each(['before', 'after'])(
  'signalOf aborts for an HTTP/2 stream that is reset %s it is made',
  async (when) => {
    const server = createServer();
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const session = connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    const stream = session.request();
    const [, response] = (await once(server, 'request')) as [unknown, Http2ServerResponse];
    if (when === 'after') signalOf(response);
    stream.close();
    await once(response, 'close');
    session.close();
    await once(server.close(), 'close');

    expect(signalOf(response).aborted).toBe(true);
  },
);
