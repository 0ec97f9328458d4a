// What a framework throws on purpose keeps its meaning, and nothing else does.
import { once } from 'node:events';
import { setImmediate as turn } from 'node:timers/promises';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { HTTPException } from 'hono/http-exception';
import createError from 'http-errors';
import { configure, Result } from 'twotrack';
import { createResponder, expressRoute, fetchRoute, toResponse } from 'twotrack/http';
import { throwing } from '../mapping-support.js';
import {
  askBoth,
  listen,
  partsOf,
  problemIn,
  saying,
  start,
  startPlain,
  unexpected,
} from './harness.js';
import { names, serve, type FrameworkName } from './servers.js';
import { isExpress4 } from './versions.js';

const ways = [
  ['thrown', throwing],
  ['as an Err', (error: unknown) => () => Result.err(error)],
] as const;

const challenge = { 'www-authenticate': 'Basic realm="a"' };

/** Each refusal, with the framework that honours it without twotrack. */
const refusals: [string, FrameworkName, () => Error][] = [
  ['http-errors', 'express', () => createError(401, 'Sign in', { headers: challenge })],
  [
    'an HTTPException',
    'hono',
    () =>
      new HTTPException(401, {
        message: 'Sign in',
        res: new Response('No', { headers: challenge }),
      }),
  ],
];

afterEach(() => {
  configure({ rethrow: undefined });
  jest.restoreAllMocks();
});

describe.each(names)('%s', (name) => {
  test("the program's thrown Response is sent, as if it were returned", async () => {
    const headers = { location: '/login', 'set-cookie': 'a=1', 'content-type': 'text/plain' };
    const redirect = () => new Response('Go', { status: 302, headers });
    const { ask, reported } = await start(name, throwing(redirect()), { status: 201, map: String });
    const plain = await (await startPlain(name, () => Result.ok(redirect()))).ask();

    expect(partsOf(await ask(), ...Object.keys(headers))).toEqual(
      partsOf(plain, ...Object.keys(headers)),
    );
    expect(reported).toEqual([]);
  });

  test('a thrown Response that cannot be sent is a clean 500', async () => {
    const response = new Response('abc');
    await response.text();
    const { ask, reported } = await start(name, throwing(response));

    expect(await ask()).toEqual(unexpected());
    expect(reported).toEqual([saying('has been read already')]);
  });

  test.each(ways)(
    'a fetched Response, %s, is a 500, and frees its connection',
    async (_way, fail) => {
      let closed: Promise<unknown> | undefined;
      const upstream = await listen(
        serve((_request, response) => {
          closed = once(response, 'close');
          response.writeHead(401, { 'set-cookie': 'upstream=secret' }).write('secret');
        }),
      );
      const response = await fetch(upstream.url);
      const { ask, reported } = await start(name, fail(response));

      expect(await ask()).toEqual(unexpected());
      expect(reported).toEqual([response]);
      expect(response.bodyUsed).toBe(true);
      await closed;
    },
  );

  describe.each(ways)('%s', (_way, fail) => {
    test.each(refusals)('%s keeps its status and headers', async (_kind, home, make) => {
      const { ask, reported } = await start(name, fail(make()));
      const plain = await (await startPlain(home, fail(make()))).ask();
      const ours = await ask();

      for (const answer of [ours, plain])
        expect(answer).toMatchObject({ status: 401, headers: challenge });
      expect(problemIn(ours)).toMatchObject({ code: 'Unauthorized', detail: 'Sign in' });
      expect(reported).toEqual([]);
    });

    test.each([
      ['http-errors without expose', createError(503, 'secret', { headers: { a: 'secret' } })],
      ['a 4xx of http-errors that is not exposed', createError(404, 'secret', { expose: false })],
      ['a bare status', Object.assign(new Error('secret'), { status: 404 })],
      ['a bare statusCode', Object.assign(new Error('secret'), { statusCode: 429 })],
      ['an HTTPException that claims success', new HTTPException(200, { message: 'secret' })],
    ])('%s is a 500', async (_kind, error) => {
      const { ask, reported } = await start(name, fail(error));

      expect(await ask()).toEqual(unexpected());
      expect(reported).toEqual([error]);
    });
  });

  test('an exposed 5xx keeps its status and message, and is reported', async () => {
    const error = createError(503, 'Back soon', { expose: true, headers: { 'retry-after': '5' } });
    const { ask, reported } = await start(name, throwing(error));
    const answer = await ask();

    expect(problemIn(answer)).toMatchObject({
      status: 503,
      code: 'ServiceUnavailable',
      detail: 'Back soon',
    });
    expect(answer.headers['retry-after']).toBe('5');
    expect(reported).toEqual([error]);
  });
});

test.each([
  [['name is short', 'age is missing'], 'name is short; age is missing'],
  [undefined, 'Bad Request Exception'],
])(
  "an exception shaped like Nest's, with the message %j, keeps its text",
  async (message, detail) => {
    const exception = Object.assign(new Error('Bad Request Exception'), {
      status: 400,
      getStatus: () => 400,
      getResponse: () => ({ message }),
    });

    expect(await toResponse(Result.err(exception)).json()).toMatchObject({ status: 400, detail });
  },
);

test('an HTTPException without a message says its status, as Hono does', async () => {
  const { ours, plain } = await askBoth('hono', throwing(new HTTPException(403)));

  expect(problemIn(ours)).toMatchObject({ status: plain.status, detail: 'Forbidden' });
});

test('onError can read a fetched Response before its connection is freed', async () => {
  const upstream = await listen(serve((_request, response) => response.end('why')));
  const response = await fetch(upstream.url);
  const read = new Promise((resolve) => {
    const onError = async () => {
      await turn();
      resolve(await response.text().catch(String));
    };
    void toResponse(Result.err(response), { onError });
  });

  expect(await read).toBe('why');
});

const digested = (digest: string) => Object.assign(new Error('flow'), { digest });

describe('control flow', () => {
  const mine = new Error('flow');
  const passing = [
    ["Next's redirect", digested('NEXT_REDIRECT;replace;/login;307;')],
    ["Next's notFound", digested('NEXT_HTTP_ERROR_FALLBACK;404')],
    ['what rethrow throws', mine],
  ] as const;
  const rethrow = (thrown: unknown) => {
    if (thrown === mine) throw mine;
  };

  test.each(passing)('%s passes through fetchRoute and toResponse', async (_kind, thrown) => {
    configure({ rethrow });
    const request = new Request('http://localhost/');

    await expect(fetchRoute(throwing(thrown))(request)).rejects.toBe(thrown);
    await expect(toResponse(Promise.reject(thrown))).rejects.toBe(thrown);
    await expect(fetchRoute(() => Result.ok(1), { map: throwing(thrown) })(request)).rejects.toBe(
      thrown,
    );
  });

  // Express 4 ignores the promise that a handler returns from `send`.
  const unwatched = isExpress4 ? ['node', 'send on Express'] : ['node'];

  describe.each(names.filter((name) => !unwatched.includes(name)))('%s', (name) => {
    test.each(passing)('%s reaches the framework', async (_kind, thrown) => {
      configure({ rethrow });
      // Hono logs what reaches it.
      jest.spyOn(console, 'error').mockImplementation(() => undefined);
      const { ask, reported } = await start(name, throwing(thrown));
      const plain = await (await startPlain(name, throwing(thrown))).ask();

      expect(partsOf(await ask(), 'content-type')).toEqual(partsOf(plain, 'content-type'));
      expect(reported).toEqual([]);
    });
  });

  test('on node, which has no error handler, the listener rejects with it', async () => {
    configure({ rethrow });
    const route = createResponder({}).nodeRoute(throwing(mine));
    const { ask } = await listen(
      serve((request, response) =>
        route(request, response).catch((thrown: unknown) => response.end(String(thrown === mine))),
      ),
    );

    expect(await ask()).toMatchObject({ body: 'true' });
  });

  test('an Express route that is called without next rejects with it', async () => {
    configure({ rethrow });
    const route = expressRoute(throwing(mine));
    const { ask } = await listen(
      serve((request, response) =>
        route(request, response).catch((thrown: unknown) => response.end(String(thrown === mine))),
      ),
    );

    expect(await ask()).toMatchObject({ body: 'true' });
  });

  test('a rethrown undefined does not send Express on to the next route', async () => {
    configure({ rethrow: throwing(undefined) });
    const { ask } = await start('express', throwing(mine));

    expect(await ask()).toMatchObject({ status: 500 });
  });

  test('the digest that Next gives to a bug is no control flow', async () => {
    const { ask } = await start('fetch', throwing(digested('2718281828')));

    expect(await ask()).toEqual(unexpected());
  });
});
