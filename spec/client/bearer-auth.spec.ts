import { describe, expect, test } from '@jest/globals';
import { jest } from '@jest/globals';
import { Result } from 'twotrack';
import { bearerAuth, type BearerAuthOptions, type Handler } from 'twotrack/client';
import { bug, crash, deferred, forever, later } from '../core/fixtures.js';
import { serve, streamOf } from './fixtures.js';
import { reply, type Responder } from './loopback.js';

const accepting =
  (token: () => string): Responder =>
  (response, { headers }) =>
    response.writeHead(headers.authorization === `Bearer ${token()}` ? 200 : 401).end('1');
const guard = accepting(() => 'new');

async function guarded(options: BearerAuthOptions, ...responders: Responder[]) {
  const { api, seen } = await serve(...responders);
  return { api: api.extend({ handlers: [bearerAuth(options)] }), seen };
}

describe('refreshes once', () => {
  test('for many calls across clients, and replays each once', async () => {
    const refresh = jest.fn(() => later('new'));
    const handlers = [bearerAuth({ token: 'old', refresh })];
    const servers = [await serve(guard), await serve(guard)];
    const calls = servers.flatMap(({ api }) =>
      Array.from({ length: 20 }, () => api.extend({ handlers }).post('/', { json: 1 })),
    );
    expect(await Promise.all(calls)).toEqual(Array(40).fill(Result.ok(1)));
    expect(refresh).toHaveBeenCalledTimes(1);
    expect(servers.map(({ seen }) => seen.length)).toEqual([40, 40]);
  });

  test('though a 401 for the old token arrives after the refresh', async () => {
    const refresh = jest.fn(() => 'new');
    const held = deferred<Parameters<Responder>[0]>();
    const { api } = await guarded({ token: 'old', refresh }, held.resolve, guard);
    const slow = api.get('/');
    const response = await held.promise;
    await api.get('/').unwrap();
    response.writeHead(401).end();
    expect(await slow).toEqual(Result.ok(1));
    expect(refresh).toHaveBeenCalledTimes(1);
  });

  test('when the new token is refused too', async () => {
    const refresh = jest.fn(() => 'new');
    const { api, seen } = await guarded({ token: 'old', refresh }, reply(401));
    expect((await api.get('/')).error).toMatchObject({ status: 401 });
    expect([refresh.mock.calls.length, seen.length]).toEqual([1, 2]);
  });

  test('for each expiry', async () => {
    let valid = 'first';
    const refresh = jest.fn(() => Result.ok(valid));
    const { api, seen } = await guarded(
      { token: 'old', refresh },
      accepting(() => valid),
    );
    for (valid of ['first', 'first', 'second', 'second']) await api.get('/').unwrap();
    expect([refresh.mock.calls.length, seen.length]).toEqual([2, 6]);
  });

  test('though the call that began it is aborted', async () => {
    const controller = new AbortController();
    const token = deferred<string>();
    const refresh = jest.fn(() => {
      controller.abort();
      return token.promise;
    });
    const { api, seen } = await guarded({ token: 'old', refresh }, guard);
    expect((await api.get('/first', { signal: controller.signal })).error?.code).toBe('Aborted');
    const second = api.get('/');
    token.resolve('new');
    expect(await second).toEqual(Result.ok(1));
    expect(refresh).toHaveBeenCalledTimes(1);
    expect(seen.filter(({ url }) => url === '/first')).toHaveLength(1);
  });
});

test('reads a token that refresh stores, and sends none without one', async () => {
  let stored: string | undefined;
  const { api, seen } = await guarded(
    { token: () => later(stored), refresh: () => void (stored = 'new') },
    guard,
  );
  await api.get('/').unwrap();
  expect(seen.map(({ headers }) => headers.authorization)).toEqual([undefined, 'Bearer new']);
});

test('does not refresh on a 403', async () => {
  const { api } = await guarded({ token: 'old', refresh: crash }, reply(403));
  expect((await api.get('/')).error).toMatchObject({ status: 403 });
});

test('does not replay a one-shot stream', async () => {
  const { api, seen } = await guarded({ token: 'old', refresh: () => 'new' }, guard);
  expect((await api.post('/', { body: streamOf('1') })).error).toMatchObject({ status: 401 });
  expect(seen).toHaveLength(1);
});

test.each([
  [
    'gives an Err',
    () => Result.err('expired'),
    { code: 'Response', status: 401, text: '1', cause: 'expired' },
  ],
  ['throws', crash, { code: 'Unexpected', cause: bug }],
])(
  'a refresh that %s fails its call, and the next call tries anew',
  async (_name, failing, expected) => {
    const refresh = jest
      .fn<NonNullable<BearerAuthOptions['refresh']>>(() => 'new')
      .mockImplementationOnce(failing);
    const { api } = await guarded({ token: 'old', refresh }, guard);
    expect((await api.get('/')).error).toMatchObject(expected);
    expect(await api.get('/')).toEqual(Result.ok(1));
  },
);

test("a refresh that hangs is aborted after the call's timeout", async () => {
  const refresh = jest.fn((_signal: AbortSignal) => forever);
  const patient: Handler = (request, next) => next({ ...request, timeout: Infinity });
  const { api } = await guarded({ token: 'old', refresh }, guard);
  const { error } = await api.extend({ handlers: [patient] }).get('/', { timeout: 5 });
  expect(error).toMatchObject({ status: 401, cause: { code: 'Timeout' } });
  expect(refresh.mock.calls[0]![0].aborted).toBe(true);
});

test.each(['stores', 'gives'])(
  'sends nothing after a logout, where refresh %s the first token',
  async (how) => {
    let stored: string | null = null;
    const refresh = jest.fn(() => (how === 'stores' ? (stored = 'new') : 'new'));
    const { api, seen } = await guarded({ token: () => stored, refresh }, guard, guard, reply(204));
    await api.get('/').unwrap();
    stored = null;
    await api.get('/').unwrap();
    expect(seen.map(({ headers }) => headers.authorization)).toEqual([
      undefined,
      'Bearer new',
      undefined,
    ]);
  },
);

test('forgets a refreshed token once the function gives another', async () => {
  let stored = 'old';
  const { api, seen } = await guarded(
    { token: () => stored, refresh: () => 'new' },
    guard,
    guard,
    reply(204),
  );
  for (stored of ['old', 'old', 'other', 'old']) await api.get('/').unwrap();
  expect(seen.map(({ headers }) => headers.authorization?.slice(7))).toEqual([
    'old',
    'new',
    'new',
    'other',
    'old',
  ]);
});

test("leaves a call's own authorization alone, and overrules a client's or an outer handler's", async () => {
  const { api, seen } = await guarded({ token: 'outer' }, reply(401), reply(401), reply(204));
  const inner = api.extend({
    headers: { authorization: 'client' },
    handlers: [bearerAuth({ token: 'inner', refresh: crash })],
  });
  for (const Authorization of ['Basic own', undefined])
    expect((await inner.get('/', { headers: { Authorization } })).error?.code).toBe('Response');
  await inner.get('/');
  expect(seen.map(({ headers }) => headers.authorization)).toEqual([
    'Basic own',
    undefined,
    'Bearer inner',
  ]);
});
