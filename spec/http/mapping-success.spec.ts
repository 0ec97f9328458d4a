import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { AsyncResult, Fault, Maybe, NotFoundError, Result, UnexpectedError } from 'twotrack';
import type { ResponseOptions } from 'twotrack/http';
import { Operation } from 'twotrack/operation';
import { answer, throwing } from './mapping-support.js';

const valued = Operation.start().withValue(1);

test.each<[string, unknown, ResponseOptions, number, string | undefined]>([
  ['a falsy value', Result.ok(0), {}, 200, '0'],
  ['null', Result.ok(null), {}, 200, 'null'],
  ['None', Result.ok(Maybe.none()), {}, 200, 'null'],
  ['text', AsyncResult.ok('a'), {}, 200, '"a"'],
  ['no value', Operation.start().toAsync(), {}, 204, undefined],
  ['map', Result.ok(1), { map: (id) => ({ id }) }, 200, '{"id":1}'],
  ['map to nothing', Result.ok(1), { map: () => undefined }, 204, undefined],
  ['status', Result.ok(1), { status: 202, location: '/a' }, 202, '1'],
  ['location without a value', Result.ok(), { location: '/a' }, 201, undefined],
  ['a status without a body', Result.ok(1), { status: 205 }, 205, undefined],
  ["an Operation's status", valued.withStatus(202), { status: 201 }, 202, '1'],
  ["an Operation's error status", valued.withStatus(422), {}, 200, '1'],
  [
    'onValue',
    Result.ok(1),
    { map: String, onValue: (data) => ({ body: { data } }) },
    200,
    '{"data":"1"}',
  ],
  ['onValue with a status alone', Result.ok(1), { onValue: () => ({ status: 203 }) }, 203, '1'],
  ['onValue that passes', Result.ok(1), { onValue: () => undefined }, 200, '1'],
  ['onEmpty', Result.ok(), { onEmpty: () => ({ body: {} }) }, 200, '{}'],
  [
    'an envelope',
    valued.withMessage('Done').withProp('page', 2),
    { format: 'envelope' },
    200,
    '{"isSuccess":true,"message":"Done","response":1,"externalProps":{"page":2}}',
  ],
  [
    'an empty envelope',
    Result.ok(),
    { format: 'envelope' },
    200,
    '{"isSuccess":true,"message":"OK"}',
  ],
])('%s', async (_name, outcome, options, status, body) => {
  const reply = await answer(outcome, options);
  expect([reply.status, reply.body, reply.reported]).toEqual([status, body, []]);
  expect(reply.headers['content-type']).toBe(body && 'application/json; charset=utf-8');
});

test('bytes, and text under a content type, are sent as they are', async () => {
  expect(await answer(Result.ok(Buffer.from('ab')))).toMatchObject({
    headers: { 'content-type': 'application/octet-stream' },
    body: new Uint8Array([97, 98]),
  });
  expect((await answer(Result.ok('a,b'), { headers: { 'Content-Type': 'text/csv' } })).body).toBe(
    'a,b',
  );
});

test('headers come from a record or from Headers, but never frame the body', async () => {
  const record = {
    'X-Count': 2,
    'Set-Cookie': ['a=1', 'b=2'],
    'X-None': undefined,
    'Content-Length': '9',
  };
  const web = new Headers([
    ['x-count', '2'],
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ]);
  for (const headers of [record, web]) {
    expect((await answer(Result.ok(), { headers })).headers).toStrictEqual({
      'x-count': '2',
      'set-cookie': ['a=1', 'b=2'],
    });
  }
});

test.each([
  ['/a b\r\nx: 1', '/a%20b%0D%0Ax:%201'],
  ['/été/😀', '/%C3%A9t%C3%A9/%F0%9F%98%80'],
  ['/a%20b?q=100%&r=[1]#top', '/a%20b?q=100%25&r=[1]#top'],
  ['/\\host\uD800', '/%5Chost%EF%BF%BD'],
  [new URL('https://shop.example/a'), 'https://shop.example/a'],
])('the location %j is sent as %s', async (location, sent) => {
  const reply = await answer(Result.ok(location), {
    map: () => 1,
    location: (value) => value as string,
  });
  expect([reply.status, reply.headers.location]).toEqual([201, sent]);
});

test('any text makes a location of visible ASCII that says the same', async () => {
  const text = fc.string({ unit: 'binary' }).filter((one) => !one.includes('%'));
  const holds = async (location: string) => {
    const sent = (await answer(Result.ok(), { location })).headers.location as string;
    expect(sent).toMatch(/^[!-~]*$/);
    expect(decodeURIComponent(sent)).toBe(location);
  };
  await fc.assert(fc.asyncProperty(text, holds), { seed: 4 });
});

class Outage extends Fault.define('Outage', { httpStatus: 503 }) {}

test.each(['problem', 'envelope'] as const)(
  'errors inside a value keep their internals, as %s',
  async (format) => {
    const held = [
      new NotFoundError('No such row', { meta: { query: 'secret' }, cause: 'secret' }),
      new UnexpectedError('secret'),
      new Outage('secret'),
      Result.err(new Error('secret')),
      { $type: 'Order' },
    ];
    const { body } = await answer(Result.ok(held), { format });
    expect(body).toMatch(/No such row.*Unexpected.*"Order"/);
    expect(body).not.toContain('secret');
    expect((await answer(Result.ok(held), { format, exposeInternals: true })).body).toContain(
      'secret',
    );
  },
);

const circular: unknown[] = [];
circular.push(circular);
const later = () => Promise.reject(new Error('late'));

test.each<[string, unknown, ResponseOptions]>([
  ['BigInt', Result.ok(1n), {}],
  ['circular', Result.ok(circular), {}],
  ['A function cannot be sent', Result.ok(String), {}],
  ['to give a Result or an Operation, got 5', Promise.resolve(5), {}],
  ['a nested Result: use andThen', Result.ok(Result.err('lost')), {}],
  ['a nested Result: use andThen', Result.ok(1), { map: Result.ok }],
  ['a nested Operation: use andThen', Result.ok(valued), {}],
  ['an error: wrap it in Result.err', Result.ok(new NotFoundError()), {}],
  ['an error: wrap it in Result.err', Result.ok(new Error('lost')), {}],
  ['is async: use mapAsync or andThenAsync', () => Result.ok(1).map(later), {}],
  ['is async: use mapAsync or andThenAsync', Result.ok(AsyncResult.err('lost')), {}],
  ['in map', Result.ok(1), { map: throwing(new Error('in map')) }],
  ['map is async', Result.ok(1), { map: later }],
  ['onValue is async', Result.ok(1), { onValue: later as never }],
  [
    'location to be text or a URL, got undefined',
    Result.ok(1),
    { location: () => undefined as never },
  ],
  ['status from 200 to 599, got 99', Result.ok(1), { status: 99 }],
  ['The x-a header holds a line break', Result.ok(1), { headers: { 'x-a': 'a\r\nx-b: 1' } }],
  ['"x a" is not a header name', Result.ok(1), { headers: { 'x a': '1' } }],
])('a clean 500, and onError hears "%s"', async (message, outcome, options) => {
  const { status, headers, reported } = await answer(outcome, options);
  expect([status, headers]).toEqual([500, { 'content-type': 'application/problem+json' }]);
  expect(reported.map(String)).toEqual([expect.stringContaining(message)]);
});

test('a nested Result reaches onError as the cause, and is sent when mapped to its JSON', async () => {
  const inner = Result.err('soldOut');
  expect((await answer(Result.ok(inner))).reported).toMatchObject([{ cause: inner }]);
  const asJson = await answer(Result.ok(inner), { map: () => inner.toJSON() });
  expect([asJson.status, asJson.body]).toEqual([200, '{"err":"soldOut"}']);
});
