// What happens outside routes goes out as a problem too, beside the framework's default handler.
import { createServer } from 'node:http';
import fastifyRateLimit from '@fastify/rate-limit';
import { getRequestListener } from '@hono/node-server';
import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import express from 'express';
import { rateLimit } from 'express-rate-limit';
import Fastify from 'fastify';
import { Hono, type MiddlewareHandler } from 'hono';
import { basicAuth } from 'hono/basic-auth';
import { validator } from 'hono/validator';
import createError from 'http-errors';
import { ForbiddenError, RateLimitError, Result } from 'twotrack';
import { ResponseError } from 'twotrack/client';
import { createResponder, fastifyRoute, type Profile, type Responder } from 'twotrack/http';
import { throwing } from '../mapping-support.js';
import { hidden, listen, listenOnFastify, problemIn, unexpected, type Asking } from './harness.js';
import { serve } from './servers.js';

/** An app that runs `middleware`, reads a JSON body, and answers at `/things/:id`. */
type App = (responder: Responder | undefined, middleware: () => void) => ReturnType<typeof listen>;

const asJson = { 'content-type': 'application/json' };
const earlier = { 'access-control-allow-origin': '*', 'cache-control': 'max-age=60', etag: '"1"' };

function onExpress(responder: Responder | undefined, ...before: express.RequestHandler[]) {
  const app = express().disable('x-powered-by').set('env', 'test');
  app.use(...before, express.json());
  app.post('/things/:id', (_request, response) => response.json('fine'));
  if (responder) app.use(responder.expressErrors());
  return listen(createServer(app));
}

function onFastify(responder: Responder | undefined, app: Fastify.FastifyInstance, schema = {}) {
  if (responder) app.setErrorHandler(responder.fastifyErrors());
  return listenOnFastify(app.post('/things/:id', { schema }, () => 'fine'));
}

function onHono(responder: Responder | undefined, middleware: MiddlewareHandler) {
  const app = new Hono().use(middleware);
  if (responder) app.onError(responder.honoErrors());
  app.post(
    '/things/:id',
    validator('json', () => ({})),
    (context) => context.json('fine', 200, earlier),
  );
  return listen(serve(getRequestListener(app.fetch)));
}

const apps: [string, App][] = [
  [
    'expressErrors',
    (responder, middleware) =>
      onExpress(responder, (_request, response, next) => {
        response.set(earlier);
        middleware();
        next();
      }),
  ],
  [
    'fastifyErrors',
    (responder, middleware) =>
      onFastify(
        responder,
        Fastify().addHook('onRequest', (_request, reply, done) => {
          reply.headers(earlier);
          middleware();
          done();
        }),
      ),
  ],
  [
    'honoErrors',
    (responder, middleware) =>
      onHono(responder, async (context, next) => {
        for (const [name, value] of Object.entries(earlier)) context.header(name, value);
        middleware();
        await next();
      }),
  ],
  [
    'honoErrors, after the route has answered',
    (responder, middleware) =>
      onHono(responder, async (_context, next) => {
        await next();
        middleware();
      }),
  ],
];

interface Case extends Asking {
  profile?: Profile;
  /** How many requests go before the one whose answer counts. */
  warmUp?: number;
}

/** The answers of an app with our error handler and with the framework's own. */
async function askBoth(
  app: (responder: Responder | undefined) => ReturnType<typeof listen>,
  { profile, warmUp = 0, ...asking }: Case = {},
) {
  const reported: unknown[] = [];
  const answerOf = async (responder?: Responder) => {
    const { ask } = await app(responder);
    const post = () => ask('POST', { headers: asJson, body: '{}', ...asking });
    for (let count = 0; count < warmUp; count++) await post();
    return post();
  };
  const ours = await answerOf(
    createResponder({ ...profile, onError: (error) => reported.push(error) }),
  );
  return { ours, plain: await answerOf(), reported };
}

// Hono's default handler logs.
beforeEach(() => void jest.spyOn(console, 'error').mockImplementation(() => undefined));
afterEach(() => void jest.restoreAllMocks());

describe.each(apps)('%s', (_name, app) => {
  const afterThrowing = (thrown: unknown, given?: Case) =>
    askBoth((responder) => app(responder, throwing(thrown)), given);
  const cors = { 'access-control-allow-origin': '*' };

  test('a fault thrown in middleware is a problem under its own status', async () => {
    const { ours, reported } = await afterThrowing(new ForbiddenError('Not yours'));

    expect(problemIn(ours)).toMatchObject({
      status: 403,
      code: 'Forbidden',
      detail: 'Not yours',
      instance: '/things/7',
    });
    expect(ours.headers).toMatchObject(cors);
    expect(ours.headers).not.toHaveProperty('etag');
    expect(reported).toEqual([]);
  });

  test('a RateLimitError says when to retry', async () => {
    const { ours } = await afterThrowing(new RateLimitError('Slow', { retryAfter: 30 }));

    expect(ours).toMatchObject({ status: 429, headers: { 'retry-after': '30' } });
  });

  test('a malformed body is a problem under the status that the framework gives it', async () => {
    const { ours, plain, reported } = await askBoth(
      (responder) => app(responder, () => undefined),
      { body: '{' },
    );

    expect(plain.status).toBe(400);
    expect(problemIn(ours)).toMatchObject({ status: 400, code: 'BadRequest' });
    expect(reported).toEqual([]);
  });

  test.each([
    ['a bug', new Error('secret')],
    ['a bare status', Object.assign(new Error('secret'), { status: 404, statusCode: 404 })],
    ["an upstream's 429", Object.assign(new Error('secret'), { statusCode: 429, url: 'secret' })],
    ['http-errors without expose', createError(502, 'secret')],
  ])('%s is a 500 that says nothing and has no lifetime', async (_kind, thrown) => {
    const { ours, reported } = await afterThrowing(thrown);

    expect(ours).toEqual(unexpected(cors));
    expect(reported).toEqual([thrown]);
  });

  test("a ResponseError is a 502 without the upstream's status, URL or headers", async () => {
    const error = new ResponseError('GET http://localhost/secret gave 401', {
      status: 401,
      headers: new Headers({ 'www-authenticate': 'secret', 'set-cookie': 'a=secret' }),
      text: 'secret',
      body: 'secret',
    });
    const { ours, reported } = await afterThrowing(error);

    expect(problemIn(ours)).toMatchObject({ status: 502, code: 'Response', detail: hidden });
    expect(JSON.stringify(ours)).not.toContain('secret');
    expect(reported).toEqual([error]);
  });

  test("the profile's mappers and format apply", async () => {
    const profile = { format: 'envelope', mappers: [() => ({ status: 410 })] } as const;
    const { ours } = await afterThrowing(new ForbiddenError('Gone'), { profile });

    expect(ours.status).toBe(410);
    expect(JSON.parse(ours.body)).toMatchObject({ isSuccess: false });
  });
});

// Hono gives its error handler only Errors.
describe.each(apps.slice(0, 2))('%s', (_name, app) => {
  test.each([['secret'], [['secret']]])(
    'the thrown text %j was not written for a client',
    async (thrown) => {
      const { ours } = await askBoth((responder) => app(responder, throwing(thrown)));

      expect(problemIn(ours)).toMatchObject({ status: 500, detail: hidden });
    },
  );

  test("the program's thrown Response is sent", async () => {
    const redirect = new Response(null, { status: 302, headers: { location: '/login' } });
    const { ours } = await askBoth((responder) => app(responder, throwing(redirect)));

    expect(ours).toMatchObject({ status: 302, headers: { location: '/login' } });
  });
});

describe('a rate limiter', () => {
  const limitedFastify = (options: object) => async (responder?: Responder) => {
    const app = Fastify();
    await app.register(fastifyRateLimit, { max: 1, timeWindow: 3_600_000, ...options });
    return onFastify(responder, app);
  };
  const limitedExpress = (responder?: Responder) =>
    onExpress(
      responder,
      rateLimit({
        limit: 1,
        windowMs: 3_600_000,
        // By default it answers by itself, and no error handler is asked.
        handler: (_request, _response, next, { statusCode }) => {
          next(Object.assign(new Error('Slow down'), { statusCode }));
        },
      }),
    );

  test.each([
    ['@fastify/rate-limit', limitedFastify({}), 429],
    [
      '@fastify/rate-limit without Retry-After',
      limitedFastify({ addHeaders: { 'retry-after': false } }),
      429,
    ],
    ['a ban by @fastify/rate-limit', limitedFastify({ ban: 0 }), 403],
    ['express-rate-limit', limitedExpress, 429],
  ])('%s keeps its status and headers', async (_kind, app, status) => {
    const { ours, plain, reported } = await askBoth(app, { warmUp: 1 });

    expect(plain.status).toBe(status);
    expect(problemIn(ours)).toMatchObject({ status, detail: expect.not.stringContaining(hidden) });
    expect(ours.headers['x-ratelimit-limit']).toBe('1');
    expect('retry-after' in ours.headers).toBe('retry-after' in plain.headers);
    expect(reported).toEqual([]);
  });
});

describe("Fastify's validation", () => {
  const body = { type: 'object', required: ['name'], properties: { 'a/b': { type: 'number' } } };
  const allErrors = () => Fastify({ ajv: { customOptions: { allErrors: true } } });
  const expected = {
    status: 400,
    code: 'Validation',
    errors: { name: ["must have required property 'name'"], 'a/b': ['must be number'] },
  };

  test('is a ValidationError with its fields', async () => {
    const { ours, plain } = await askBoth(
      (responder) => onFastify(responder, allErrors(), { body }),
      {
        body: '{"a/b":"x"}',
      },
    );

    expect(plain.status).toBe(400);
    expect(problemIn(ours)).toMatchObject(expected);
  });

  test('is the same as the Err of a route that has it attached', async () => {
    const app = allErrors().post(
      '/things/:id',
      { schema: { body }, attachValidation: true },
      fastifyRoute((request) => Result.err(request.validationError)),
    );
    const { ask } = await listenOnFastify(app);

    expect(problemIn(await ask('POST', { headers: asJson, body: '{"a/b":"x"}' }))).toMatchObject(
      expected,
    );
  });

  test('of another validator keeps its status and message', async () => {
    const app = () =>
      Fastify().setValidatorCompiler(() => () => ({ error: new Error('Too short') }));
    const { ours, plain } = await askBoth((responder) => onFastify(responder, app(), { body }));

    expect(problemIn(ours)).toMatchObject({ status: plain.status, detail: 'Too short' });
  });
});

test('a malformed path is a 400 on Express', async () => {
  const { ours, plain } = await askBoth(onExpress, { path: '/things/%E0' });

  expect(plain.status).toBe(400);
  expect(problemIn(ours)).toMatchObject({ status: 400 });
});

test("Hono's basicAuth keeps its challenge", async () => {
  const guard = basicAuth({ username: 'a', password: 'b' });
  const { ours, plain } = await askBoth((responder) => onHono(responder, guard));

  expect(problemIn(ours)).toMatchObject({ status: 401, code: 'Unauthorized' });
  expect(ours.headers['www-authenticate']).toBe(plain.headers['www-authenticate']);
});
