// The errors that only one framework has, beside that framework's default handler.
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import fastifyRateLimit from '@fastify/rate-limit';
import { getRequestListener } from '@hono/node-server';
import { describe, expect, test } from '@jest/globals';
import express from 'express';
import { rateLimit } from 'express-rate-limit';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { basicAuth } from 'hono/basic-auth';
import { HTTPException } from 'hono/http-exception';
import { NotFoundError, Result, ValidationError } from 'twotrack';
import { createResponder, fastifyRoute, type ErrorMapper, type Responder } from 'twotrack/http';
import { throwing } from '../mapping-support.js';
import { asJson, askBoth, onExpress, onFastify, onHono } from './error-apps.js';
import { hidden, listen, listenOnFastify, problemIn } from './harness.js';
import { serve } from './servers.js';
import { isFastify4 } from './versions.js';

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

  const onFastify5 = [
    ['@fastify/rate-limit', limitedFastify({}), 429],
    [
      '@fastify/rate-limit without Retry-After',
      limitedFastify({ addHeaders: { 'retry-after': false } }),
      429,
    ],
    ['a ban by @fastify/rate-limit', limitedFastify({ ban: 0 }), 403],
  ] as const;

  test.each([
    ['express-rate-limit', limitedExpress, 429] as const,
    ...(isFastify4 ? [] : onFastify5),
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

  test.each<[string, (error: unknown) => boolean]>([
    ['ValidationError.is', (error) => ValidationError.is(error)],
    ["Fastify's own error", (error) => error instanceof Error && 'validation' in error],
  ])('reaches a mapper that tests for %s, before a later mapper', async (_kind, matches) => {
    const mappers: ErrorMapper[] = [
      (error) => (matches(error) ? { status: 422 } : undefined),
      () => ({ status: 500 }),
    ];
    const { ours } = await askBoth((responder) => onFastify(responder, allErrors(), { body }), {
      body: '{"a/b":"x"}',
      profile: { mappers },
    });

    expect(problemIn(ours)).toMatchObject({ ...expected, status: 422 });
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

test('res.sendFile of a missing file is a 404 that does not name the file', async () => {
  const { ours, plain, reported } = await askBoth((responder) =>
    onExpress(responder, (_request, response) => {
      response.sendFile('/no/such/secret.txt');
    }),
  );

  expect(plain.status).toBe(404);
  expect(problemIn(ours)).toMatchObject({ status: 404, code: 'NotFound' });
  expect(ours.body).not.toContain('secret');
  expect(reported).toEqual([]);
});

(isFastify4 ? test.skip : test)("Fastify's handlerTimeout is a 503", async () => {
  const slow = () => Fastify({ handlerTimeout: 5 }).addHook('onRequest', () => sleep(200));
  const { ours, plain, reported } = await askBoth((responder) => onFastify(responder, slow()));

  expect(plain.status).toBe(503);
  expect(problemIn(ours)).toMatchObject({ status: 503, detail: hidden });
  expect(reported).toEqual([expect.objectContaining({ code: 'FST_ERR_HANDLER_TIMEOUT' })]);
});

describe("the text in the response of Hono's exception", () => {
  const refusing = (body: string, headers: Record<string, string> = {}) =>
    throwing(new HTTPException(400, { res: new Response(body, { status: 400, headers }) }));

  test.each([
    ['plain text', 'Card expired', {}, 'Card expired'],
    ['JSON with a message', '{"message":"Card expired"}', asJson, 'Card expired'],
    ['other JSON', '{"error":"Card expired"}', asJson, '{"error":"Card expired"}'],
    ['malformed JSON', '{', asJson, 'Bad Request'],
    ['a page', '<p>Card expired', { 'content-type': 'text/html' }, 'Bad Request'],
    ['more than 4096 bytes', 'x'.repeat(4097), {}, 'Bad Request'],
  ])('as %s', async (_kind, body, headers, detail) => {
    const { ours, plain } = await askBoth((responder) =>
      onHono(responder, refusing(body, headers)),
    );

    expect(plain).toMatchObject({ status: 400, body });
    expect(problemIn(ours)).toMatchObject({ status: 400, code: 'BadRequest', detail });
  });

  test('is read for each request that shares the exception, also in an envelope', async () => {
    const { ours } = await askBoth(
      (responder) =>
        onHono(responder, responder ? refusing('Card expired') : throwing(new Error())),
      {
        warmUp: 1,
        profile: { format: 'envelope' },
      },
    );

    expect(JSON.parse(ours.body)).toMatchObject({
      specificErrors: [{ description: 'Card expired' }],
    });
  });

  test('is read when a route throws the exception', async () => {
    const route = createResponder({}).honoRoute(refusing('Card expired'));
    const response = await new Hono().get('/', route).request('/');

    expect(await response.json()).toMatchObject({ status: 400, detail: 'Card expired' });
  });

  test('is not read if the response was fetched', async () => {
    const upstream = await listen(serve((_request, response) => response.end('secret')));
    const thrown = new HTTPException(502, { res: await fetch(upstream.url) });
    const { ask } = await onHono(createResponder({ onError: () => undefined }), throwing(thrown));

    expect(problemIn(await ask('POST'))).toMatchObject({ status: 502, detail: 'Bad Gateway' });
  });

  test("is the detail of basicAuth's refusal", async () => {
    const guard = basicAuth({ username: 'a', password: 'b', invalidUserMessage: 'Unknown user' });
    const { ours, plain } = await askBoth((responder) => onHono(responder, guard));

    expect(problemIn(ours)).toMatchObject({ status: 401, detail: 'Unknown user' });
    expect(plain.body).toBe('Unknown user');
  });

  test("comes from a subclass's getResponse", async () => {
    class PaymentException extends HTTPException {
      override getResponse() {
        return new Response('Card expired', { status: 402, headers: { 'x-card': '1' } });
      }
    }
    const { ours, plain } = await askBoth((responder) =>
      onHono(responder, throwing(new PaymentException())),
    );

    expect(plain).toMatchObject({ status: 402, body: 'Card expired', headers: { 'x-card': '1' } });
    expect(problemIn(ours)).toMatchObject({ status: 402, detail: 'Card expired' });
    expect(ours.headers['x-card']).toBe('1');
  });
});

test.each([302, 304] as const)("Hono's exception keeps the status %d", async (status) => {
  const res =
    status === 302 ? new Response(null, { status, headers: { location: '/login' } }) : undefined;
  const { ask } = await onHono(
    createResponder({}),
    throwing(new HTTPException(status as 302, res && { res })),
  );
  const answer = await ask('POST');

  expect([answer.status, answer.headers.location]).toEqual([status, res && '/login']);
});

test('an unknown route is a problem on each framework', async () => {
  const { expressRoute, fastifyRoute, honoRoute } = createResponder({});
  const notFound = () => Result.err(new NotFoundError('No such route'));
  const servers = [
    await listen(createServer(express().use(expressRoute(notFound)))),
    await listenOnFastify(Fastify().setNotFoundHandler(fastifyRoute(notFound))),
    await listen(serve(getRequestListener(new Hono().notFound(honoRoute(notFound)).fetch))),
  ];

  for (const { ask } of servers)
    expect(problemIn(await ask())).toMatchObject({ status: 404, detail: 'No such route' });
});
