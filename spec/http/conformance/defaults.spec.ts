// Every adapter gives the same status, headers and body, byte for byte, over a real socket.
import { describe, expect, test } from '@jest/globals';
import { AsyncResult, Fault, RateLimitError, Result, ValidationError } from 'twotrack';
import { Operation } from 'twotrack/operation';
import { hidden, json, problem, start, traceId, unexpected, whole } from './harness.js';
import { names } from './servers.js';

const badRequest = [400, 'Bad Request', 'rfc9110#section-15.5.1'] as const;
const conflict = [409, 'Conflict', 'rfc9110#section-15.5.10'] as const;
const tooMany = [429, 'Too Many Requests', 'rfc6585#section-4'] as const;
const unavailable = [503, 'Service Unavailable', 'rfc9110#section-15.6.4'] as const;

const categories = [
  ['general', badRequest],
  ['validation', badRequest],
  ['unauthorized', [401, 'Unauthorized', 'rfc9110#section-15.5.2']],
  ['forbidden', [403, 'Forbidden', 'rfc9110#section-15.5.4']],
  ['notFound', [404, 'Not Found', 'rfc9110#section-15.5.5']],
  ['conflict', conflict],
  ['businessRule', [422, 'Unprocessable Content', 'rfc9110#section-15.5.21']],
  ['rateLimit', tooMany],
  ['internal', [500, 'Internal Server Error', 'rfc9110#section-15.6.1']],
  ['upstream', [502, 'Bad Gateway', 'rfc9110#section-15.6.3']],
  ['unavailable', unavailable],
  ['aborted', unavailable],
  ['timeout', [504, 'Gateway Timeout', 'rfc9110#section-15.6.5']],
] as const;

const thing = { id: 7, name: 'Žofie 🌱' };

describe.each(names)('%s', (name) => {
  const answerTo = async (outcome: unknown, options?: Parameters<typeof start>[2]) =>
    (await start(name, () => outcome, options)).ask();

  test.each([
    ['a Result', Result.ok(thing)],
    ['a promise', Promise.resolve(Result.ok(thing))],
    ['an AsyncResult', AsyncResult.ok(thing)],
    ['an Operation', Operation.start().withValue(thing)],
    ['an AsyncOperation', Operation.start().withValue(thing).toAsync()],
  ])('the value of %s is 200 JSON', async (_kind, outcome) => {
    expect(await answerTo(outcome)).toEqual(json(200, thing));
  });

  test.each(['text', '', 0, false, null])('the value %j is JSON too', async (value) => {
    expect(await answerTo(Result.ok(value))).toEqual(json(200, value));
  });

  test('no value is 204', async () => {
    expect(await answerTo(Result.ok())).toEqual({ status: 204, headers: {}, body: '' });
  });

  test('bytes, and text with a content type, go out as they are', async () => {
    const bytes = new TextEncoder().encode('..abc').subarray(2);
    const headers = { 'content-type': 'text/csv' };

    expect(await answerTo(Result.ok(bytes))).toEqual(whole(200, 'application/octet-stream', 'abc'));
    expect(await answerTo(Result.ok('a,é'), { headers })).toEqual(whole(200, 'text/csv', 'a,é'));
  });

  test('map, location and headers shape a success', async () => {
    const answer = await answerTo(Result.ok(thing), {
      map: ({ id }: typeof thing) => ({ id }),
      location: ({ id }: typeof thing) => `/things/${id}`,
      headers: { Link: ['<a>', '<b>'] },
    });
    expect(answer).toEqual(json(201, { id: 7 }, { location: '/things/7', link: '<a>, <b>' }));
  });

  test.each(categories)('a fault of category %s', async (category, definition) => {
    const fault = new (Fault.define('Refused', { category }))('Said', {
      cause: new Error('secret'),
      meta: { key: 'secret' },
    });
    const isHidden = definition[0] >= 500;
    const headers = category === 'unauthorized' ? { 'www-authenticate': 'Bearer' } : {};
    const { ask, reported, traceIds } = await start(name, () => Result.err(fault));

    expect(await ask()).toEqual(
      problem(definition, { detail: isHidden ? hidden : 'Said', code: 'Refused' }, headers),
    );
    expect(reported).toEqual(isHidden ? [fault] : []);
    expect(traceIds).toEqual(isHidden ? [traceId] : []);
  });

  test('a plain string is 400', async () => {
    expect(await answerTo(Result.err('banned'))).toEqual(
      problem(badRequest, { detail: 'banned', code: 'banned' }),
    );
  });

  test.each([new Error('secret'), { secret: true }])('the error %p is 500', async (error) => {
    expect(await answerTo(Result.err(error))).toEqual(unexpected());
  });

  test('a rate limit says when to retry', async () => {
    expect(await answerTo(Result.err(new RateLimitError('Slow', { retryAfter: 30 })))).toEqual(
      problem(tooMany, { detail: 'Slow', code: 'RateLimit' }, { 'retry-after': '30' }),
    );
  });

  test("a fault's httpStatus and an Operation's status win", async () => {
    const Taken = Fault.define('Taken', { category: 'validation', httpStatus: 409 });
    const expected = problem(conflict, { detail: 'Taken', code: 'Taken' });

    expect(await answerTo(Result.err(new Taken('Taken')))).toEqual(expected);
    expect(await answerTo(Operation.start().withError('Taken').withStatus(409))).toEqual(expected);
  });

  test('of several errors the gravest decides, and field errors merge', async () => {
    const errors = [
      ValidationError.fromFields({ email: ['is short'] }),
      new RateLimitError('Slow'),
      ValidationError.fromFields({ email: ['is odd'] }),
    ];
    expect(await answerTo(Result.err(errors))).toEqual(
      problem(tooMany, {
        detail: 'email: is short; Slow; email: is odd',
        code: 'RateLimit',
        errors: { email: ['is short', 'is odd'] },
      }),
    );
  });

  test("a responder's profile applies, and a call's options go before it", async () => {
    const profile = { format: 'envelope' } as const;

    expect(await answerTo(Result.ok(1), { profile })).toEqual(
      json(200, { isSuccess: true, message: 'OK', response: 1 }),
    );
    expect(await answerTo(Result.ok(1), { profile, format: 'problem' })).toEqual(json(200, 1));
  });
});
