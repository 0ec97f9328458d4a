import { describe, expect, test } from '@jest/globals';
import { Result } from 'twotrack';
import { matchStatus, type Handler } from 'twotrack/client';
import { bug, crash, forever, reject, untyped } from '../core/fixtures.js';
import { serve } from './fixtures.js';
import { reply, reset } from './loopback.js';

const marking =
  (mark: string): Handler =>
  (request, next) =>
    next({
      ...request,
      headers: { ...request.headers, trail: (request.headers.trail ?? '') + mark },
    });

describe('a handler', () => {
  test('gets plain immutable data, once for all retries', async () => {
    const { api, url, seen } = await serve(reply(503));
    const requests: Parameters<Handler>[0][] = [];
    const handler: Handler = (request, next) => {
      requests.push(request);
      return next(request);
    };
    await api.extend({ handlers: [handler], retry: { baseDelay: 0 } }).put('/a', { json: 1 });
    expect(seen).toHaveLength(3);
    expect(structuredClone(requests)).toMatchObject([
      { method: 'PUT', url: `${url}/a`, body: '1' },
    ]);
    expect([requests[0], requests[0]!.headers].every(Object.isFrozen)).toBe(true);
  });

  test('may call next again, or not at all', async () => {
    const { api, seen } = await serve(reply(500), reply(200, '1'));
    const again: Handler = (request, next) => next(request).orElse(() => next(request));
    const cached: Handler = () => Result.ok({ status: 200, headers: new Headers(), body: 2 });
    expect(await api.extend({ handlers: [again] }).post('/', { json: 0 })).toEqual(Result.ok(1));
    expect(await api.extend({ handlers: [cached] }).get('/')).toEqual(Result.ok(2));
    expect(seen.map(({ body }) => String(body))).toEqual(['0', '0']);
  });

  test.each<Handler>([crash, reject, untyped(() => undefined)])(
    'that is broken is Unexpected, to the one outside it too (%#)',
    async (broken) => {
      const { api } = await serve();
      const codes: string[] = [];
      const outer: Handler = (request, next) =>
        next(request).tapErr(({ code }) => codes.push(code));
      expect((await api.extend({ handlers: [outer, broken] }).get('/')).error?.code).toBe(
        'Unexpected',
      );
      expect(codes).toEqual(['Unexpected']);
    },
  );

  test('that spoils the URL gives Request, without its credentials', async () => {
    const { api, seen } = await serve();
    const spoiling: Handler = (request, next) =>
      next({ ...request, url: request.url.replace('//', '//ada:secret@') });
    const { error } = await api.extend({ handlers: [spoiling] }).get('/');
    expect([error?.code, error?.message, seen]).toEqual([
      'Request',
      'The URL holds credentials: use a header',
      [],
    ]);
  });

  test('that throws is the cause', async () => {
    const { api } = await serve();
    expect((await api.extend({ handlers: [crash] }).get('/')).error?.cause).toBe(bug);
  });

  test("that hangs is left by the caller's signal", async () => {
    const { api } = await serve();
    const controller = new AbortController();
    const call = api.extend({ handlers: [() => forever] }).get('/', { signal: controller.signal });
    controller.abort();
    expect((await call).error?.code).toBe('Aborted');
  });
});

describe('extend', () => {
  test('merges headers, adds handlers inside, and leaves its parent alone', async () => {
    const { api, url, seen } = await serve();
    const parent = api.extend({
      headers: { a: 1, b: 1, c: 1 },
      handlers: [marking('1'), marking('2')],
    });
    await parent
      .extend({ baseUrl: `${url}/v2`, headers: { B: 2, c: undefined }, handlers: [marking('3')] })
      .get('/x');
    await parent.get('/x');
    expect(seen.map(({ url, headers: { a, b, c, trail } }) => [url, a, b, c, trail])).toEqual([
      ['/v2/x', '1', '2', undefined, '123'],
      ['/x', '1', '1', '1', '12'],
    ]);
  });

  test('keeps leaving out an implied header', async () => {
    const { api, seen } = await serve();
    await api
      .extend({ headers: { Accept: undefined } })
      .extend({})
      .get('/');
    expect(seen[0]!.headers.accept).toBe('*/*');
  });

  test("keeps its parent's base for an undefined one, and so its headers at home", async () => {
    const [{ api }, other] = [await serve(), await serve()];
    expect((await api.extend({ baseUrl: undefined }).get(other.url)).error?.code).toBe('Request');
  });
});

test.each([
  ['404', reply(404)],
  ['503', reply(503)],
  ['5xx', reply(500)],
  ['Response', reply(400)],
  ['Decode', reply(200, '<')],
  ['Network', reset],
])('matchStatus picks %s', async (expected, responder) => {
  const { api } = await serve(responder);
  const error = await api.get('/').unwrapErr();
  expect(
    matchStatus(error, {
      200: () => '200',
      404: () => '404',
      '5xx': () => '5xx',
      503: () => '503',
      _: ({ code }) => code,
    }),
  ).toBe(expected);
});
