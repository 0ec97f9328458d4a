// What happens outside routes goes out as a problem too, beside the framework's default handler.
import { describe, expect, jest, test } from '@jest/globals';
import createError from 'http-errors';
import { ForbiddenError, RateLimitError } from 'twotrack';
import { ResponseError } from 'twotrack/client';
import { createResponder, type ErrorMapper } from 'twotrack/http';
import { throwing } from '../mapping-support.js';
import { apps, asJson, askBoth, errorWith, type Case } from './error-apps.js';
import { hidden, problemIn, unexpected } from './harness.js';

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
    ['an error whose getResponse throws', errorWith({ getResponse: throwing('secret') })],
    ['an error that claims success', errorWith({ status: 200, statusCode: 204 })],
    ['an error that claims a redirect', errorWith({ status: 302 })],
    ['an error whose status is not one', errorWith({ status: 'secret', statusCode: 404.5 })],
    [
      "an HTTP client's error",
      errorWith({ status: 401, statusCode: 429, headers: { a: 'secret' }, response: {} }),
    ],
  ])('%s is a 500 that says nothing and has no lifetime', async (_kind, thrown) => {
    const reported: unknown[] = [];
    const onError = (error: unknown) => reported.push(error);
    const { ask } = await app(createResponder({ onError }), throwing(thrown));

    expect(await ask('POST', { headers: asJson, body: '{}' })).toEqual(unexpected(cors));
    expect(reported).toEqual([thrown]);
  });

  test.each([
    ['a status', errorWith({ status: 401 })],
    ['a statusCode', errorWith({ statusCode: 409, headers: { location: '/things/8' } })],
    ['both a status and a statusCode', errorWith({ status: 410, statusCode: 404 })],
    ['a status of 500 and headers', errorWith({ status: 500, headers: { 'retry-after': '5' } })],
    ['headers and no status', errorWith({ headers: { 'retry-after': '5' } })],
    [
      'the shape of @fastify/error',
      errorWith({ name: 'FastifyError', code: 'OWN', statusCode: 400 }),
    ],
    ["http-errors' 503", createError(503, 'secret', { headers: { 'retry-after': '5' } })],
    ["http-errors' unexposed 404", createError(404, 'secret', { expose: false })],
  ])(
    "an error with %s has the framework's status and headers, and no message",
    async (_kind, thrown) => {
      const { ours, plain, reported } = await afterThrowing(thrown);

      expect(problemIn(ours)).toMatchObject({ status: plain.status, detail: hidden });
      expect(ours.body).not.toContain('secret');
      for (const name of ['retry-after', 'location'])
        expect(ours.headers[name]).toBe(plain.headers[name]);
      expect(reported).toEqual(Number(plain.status) < 500 ? [] : [thrown]);
    },
  );

  test.each([201, 403] as const)(
    'an error after the status %d was set is reported',
    async (status) => {
      const thrown = new Error('secret');
      const { ours, plain, reported } = await askBoth((responder) =>
        app(responder, (set) => {
          set.status(status);
          throw thrown;
        }),
      );

      // Fastify alone would send the error under the 201.
      const expected = Number(plain.status) < 400 ? 500 : plain.status;
      expect(problemIn(ours)).toMatchObject({ status: expected, detail: hidden });
      expect(reported).toEqual([thrown]);
    },
  );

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

  test('an object that is no Error keeps its status, and its message if it is exposed', async () => {
    const thrown = { status: 402, message: 'Pay first', expose: true };
    const { ours, plain } = await askBoth((responder) => app(responder, throwing(thrown)));

    expect(plain.status).toBe(402);
    expect(problemIn(ours)).toMatchObject({ status: 402, detail: 'Pay first' });
  });

  test('a mapper gets the error itself, and exposeInternals shows its message', async () => {
    const thrown = errorWith({ status: 401 });
    const mapper = jest.fn<ErrorMapper>();
    const { ours } = await askBoth((responder) => app(responder, throwing(thrown)), {
      profile: { mappers: [mapper], exposeInternals: true },
    });

    expect(problemIn(ours)).toMatchObject({ status: 401, code: 'Unauthorized', detail: 'secret' });
    expect(mapper.mock.calls.map(([error]) => error)).toEqual([thrown]);
  });

  test("the program's thrown Response is sent", async () => {
    const redirect = new Response(null, { status: 302, headers: { location: '/login' } });
    const { ask } = await app(createResponder({}), throwing(redirect));

    expect(await ask('POST')).toMatchObject({ status: 302, headers: { location: '/login' } });
  });
});
