import { afterEach, describe, expect, test } from '@jest/globals';
import {
  configure,
  ConflictError,
  Fault,
  ForbiddenError,
  NotFoundError,
  RateLimitError,
  Result,
  TimeoutError,
  UnauthorizedError,
  UnexpectedError,
  ValidationError,
  type LogEntry,
} from 'twotrack';
import type { ResponseOptions } from 'twotrack/http';
import { Operation } from 'twotrack/operation';
import { answer, throwing, TRACE_ID } from './mapping-support.js';

const invalid = (field: string, message = 'is wrong') =>
  ValidationError.fromFields({ [field]: [message] });
const failing = (...errors: unknown[]) => Operation.from(Result.err(errors));
const faultOf = (definition: Parameters<typeof Fault.define>[1], message = 'secret') =>
  new (Fault.define('Own', definition))(message);

test('a problem has its members, and nothing else of the fault', async () => {
  const fault = new NotFoundError('No row', {
    detail: 'No such order',
    meta: { a: 1 },
    cause: 'b',
  });
  const { headers, json, reported } = await answer(Result.err(fault), {
    status: 201,
    location: '/a',
    headers: { 'content-type': 'text/csv', vary: 'origin' },
  });
  expect([headers, reported]).toEqual([
    { 'content-type': 'application/problem+json', vary: 'origin' },
    [],
  ]);
  expect(json).toEqual({
    type: 'https://tools.ietf.org/html/rfc9110#section-15.5.5',
    title: 'Not Found',
    status: 404,
    detail: 'No such order',
    instance: '/orders/7',
    code: 'NotFound',
    traceId: TRACE_ID,
  });
});

test.each([
  [429, 'Too Many Requests', 'https://tools.ietf.org/html/rfc6585#section-4'],
  [451, 'Unavailable For Legal Reasons', 'about:blank'],
  [499, 'Status 499', 'about:blank'],
])('httpStatus %d is "%s"', async (httpStatus, title, type) => {
  expect((await answer(Result.err(faultOf({ httpStatus })))).json).toMatchObject({
    status: httpStatus,
    title,
    type,
  });
});

describe('several errors', () => {
  const ranked = [
    [new Error('a'), 500],
    [new TimeoutError(), 504],
    [new UnauthorizedError(), 401],
    [new ForbiddenError(), 403],
    [new RateLimitError(), 429],
    [new NotFoundError(), 404],
    [new ConflictError(), 409],
    [faultOf({ category: 'businessRule' }), 422],
    ['text', 400],
  ] as const;

  test('the gravest decides, in any order', async () => {
    for (const [index, [graver, status]] of ranked.entries()) {
      for (const [lesser] of ranked.slice(index)) {
        expect((await answer(Result.err([graver, lesser]))).status).toBe(status);
        expect((await answer(failing(lesser, graver))).status).toBe(status);
      }
    }
  });

  test('field errors merge, and no message is lost', async () => {
    const operation = failing(
      invalid('a'),
      new ConflictError('Taken'),
      invalid('a', 'is long'),
      invalid('b'),
      'Taken',
    );
    expect((await answer(operation.withMessage('Not saved'))).json).toMatchObject({
      status: 409,
      code: 'Conflict',
      detail: 'Not saved; a: is wrong; Taken; a: is long; b: is wrong',
      errors: { a: ['is wrong', 'is long'], b: ['is wrong'] },
    });
  });

  test('an empty array is an unknown object', async () => {
    expect((await answer(Result.err([]))).status).toBe(500);
  });
});

test.each([
  [[1.2], '2'],
  [[0], '0'],
  [[5, 60, undefined], '60'],
  [[undefined, -1, NaN, Infinity], undefined],
])('retryAfter %j gives Retry-After %s', async (seconds, header) => {
  const errors = seconds.map((retryAfter) => new RateLimitError('Slow', { retryAfter }));
  expect((await answer(Result.err(errors))).headers['retry-after']).toBe(header);
});

test('a thrown fault is a bug like any other', async () => {
  expect((await answer(throwing(new NotFoundError()))).json).toMatchObject({
    status: 500,
    code: 'Unexpected',
  });
});

test('every 401 has a challenge', async () => {
  const challengeOf = async (options: ResponseOptions) =>
    (await answer(failing('no').withStatus(401), options)).headers['www-authenticate'];
  expect(await challengeOf({})).toBe('Bearer');
  expect(await challengeOf({ challenge: 'Basic realm="shop"' })).toBe('Basic realm="shop"');
});

describe.each(['problem', 'envelope'] as const)('internals, as %s', (format) => {
  const internal = new UnexpectedError('secret', {
    detail: 'secret',
    meta: { secret: 1 },
    cause: 'secret',
  });

  test.each<[string, unknown, number]>([
    ['an internal fault', Result.err(internal), 500],
    ['a native error', Result.err(Object.assign(new Error('secret'), { code: 'secret' })), 500],
    [
      'an unknown object',
      Result.err({ code: 'secret', category: 'general', httpStatus: 400, expose: true }),
      500,
    ],
    ['a fault with a 5xx of its own', Result.err(faultOf({ httpStatus: 507 })), 507],
    ['text under a 5xx', failing('secret').withStatus(503).withMessage('secret'), 503],
    ['an internal fault under a 4xx', failing(internal).withStatus(409), 409],
    ['a thrown fault', throwing(new NotFoundError('secret')), 500],
    ['a rejection', () => Promise.reject(new Error('secret')), 500],
  ])('%s is hidden and reported, unless exposeInternals is on', async (_name, outcome, status) => {
    const hidden = await answer(outcome, { format });
    expect([hidden.status, hidden.reported.length]).toEqual([status, 1]);
    expect(hidden.body).not.toContain('secret');

    const exposed = await answer(outcome, { format, exposeInternals: true });
    expect([exposed.status, exposed.reported.length]).toEqual([status, 1]);
    expect(exposed.body).toContain('secret');
  });

  test('`expose` shows the message and no more', async () => {
    const fault = faultOf({ category: 'unavailable', expose: true }, 'Back at noon')
      .withMeta({ secret: 1 })
      .causedBy('secret');
    const { body, reported } = await answer(Result.err(fault), { format });
    expect(body).toContain('Back at noon');
    expect(body).not.toContain('secret');
    expect(reported).toEqual([fault]);
  });

  test('internals that have no JSON still give a 500', async () => {
    const { status } = await answer(throwing(internal.withMeta({ id: 1n })), {
      format,
      exposeInternals: true,
    });
    expect(status).toBe(500);
  });
});

test("an envelope is the Operation's own, and does not blame the client for a 5xx", async () => {
  const operation = failing('Too short', new NotFoundError('No row')).withProp('page', 2);
  expect(await answer(operation, { format: 'envelope' })).toMatchObject({
    status: 404,
    body: JSON.stringify(operation.withStatus(404)),
  });
  expect((await answer(Result.err(new TimeoutError()), { format: 'envelope' })).json).toEqual({
    isSuccess: false,
    message: 'GatewayTimeout',
    specificErrors: [{ code: 'Timeout', description: 'The request could not be completed.' }],
  });
});

describe('mappers', () => {
  test('the first that answers decides, over the statuses of faults and Operations', async () => {
    const mappers: ResponseOptions['mappers'] = [
      () => undefined,
      (_error, { traceId }) => ({ status: 410, headers: { 'X-Trace': traceId } }),
      throwing('never asked'),
    ];
    const reply = await answer(failing(new NotFoundError('Sold')).withStatus(400), { mappers });
    expect(reply).toMatchObject({
      status: 410,
      headers: { 'x-trace': TRACE_ID },
      json: { title: 'Gone', detail: 'Sold' },
    });
  });

  test('a problem is completed, and its status is the one sent', async () => {
    const body = { type: 'https://shop.example/credit', status: 200, balance: 30 };
    const { json } = await answer(Result.err('broke'), {
      mappers: [() => ({ status: 402, body })],
    });
    expect(json).toMatchObject({ ...body, status: 402, code: 'broke', traceId: TRACE_ID });
  });

  test('any other body is sent as it is', async () => {
    const reply = await answer(Result.err('no'), { mappers: [() => ({ body: { error: 1 } })] });
    expect(reply).toMatchObject({
      status: 400,
      body: '{"error":1}',
      headers: { 'content-type': 'application/json; charset=utf-8' },
    });
  });

  test('a native error that is given a 4xx is expected, but stays unread', async () => {
    const { status, body, reported } = await answer(Result.err(new Error('secret')), {
      mappers: [() => ({ status: 404 })],
    });
    expect([status, reported]).toEqual([404, []]);
    expect(body).not.toContain('secret');
  });

  test('one that throws gives a 500, and neither error is lost', async () => {
    const { status, reported } = await answer(Result.err('first'), {
      mappers: [throwing('second')],
    });
    expect([status, reported]).toEqual([500, ['first', 'second']]);
  });
});

describe('reporting', () => {
  afterEach(() => {
    configure({ logger: undefined });
  });

  async function logged(onError: ResponseOptions['onError']) {
    const entries: LogEntry[] = [];
    configure({ logger: (entry) => entries.push(entry) });
    expect((await answer(throwing('route'), { onError })).status).toBe(500);
    await new Promise((resolve) => setTimeout(resolve));
    return entries;
  }

  test('by default the configured logger hears, with the trace id', async () => {
    const context = { traceId: TRACE_ID, method: 'GET', instance: '/orders/7' };
    expect(await logged(undefined)).toEqual([
      { level: 'error', context, result: Result.err('route') },
    ]);
  });

  test('an onError that fails is logged beside its error', async () => {
    expect((await logged(throwing('broken'))).map(({ result }) => result.error)).toEqual([
      ['route', 'broken'],
    ]);
  });
});

describe('the request', () => {
  const problemFor = async (request: ResponseOptions['request']) =>
    (await answer(Result.err('no'), { request })).json;
  const parent = 'b7ad6b7169203331';

  test.each([
    [`00-${TRACE_ID}-${parent}-00`, true],
    [`01-${TRACE_ID}-${parent}-01-more`, true],
    [`00-${TRACE_ID}-${parent}-01-more`, false],
    [`01-${TRACE_ID}-${parent}-01more`, false],
    [`ff-${TRACE_ID}-${parent}-01`, false],
    [`00-${TRACE_ID.toUpperCase()}-${parent}-01`, false],
    [`00-${'0'.repeat(32)}-${parent}-01`, false],
    [`00-${TRACE_ID}-${'0'.repeat(16)}-01`, false],
  ])('traceparent %s is valid: %p', async (traceparent, isValid) => {
    const traceId = (await problemFor({ headers: new Headers({ traceparent }) })).traceId as string;
    expect(traceId).toMatch(/^[\da-f]{32}$/);
    expect(traceparent.toLowerCase().includes(traceId)).toBe(isValid);
  });

  test.each([
    [{ url: 'https://user:pass@shop.example/a/b?key=1' }, '/a/b'],
    [{ url: 'http://shop.example?key=1' }, '/'],
    [{ url: '/7', originalUrl: '/orders/7#top' }, '/orders/7'],
    [{}, undefined],
  ])('the instance of %j is %s', async (request, instance) => {
    expect((await problemFor(request)).instance).toBe(instance);
  });
});
