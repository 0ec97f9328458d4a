// What was set explicitly beats a default, and a failure drops what was set for a success.
import { STATUS_CODES } from 'node:http';
import { describe, expect, test } from '@jest/globals';
import { Fault, NotFoundError, Result, UnauthorizedError, UnexpectedError } from 'twotrack';
import { Operation } from 'twotrack/operation';
import { throwing } from '../mapping-support.js';
import { askBoth, json, partsOf, problemIn, start, unexpected } from './harness.js';
import { names, namesThatWrite, namesWithResponse, type Setters } from './servers.js';

const setting =
  (prepare: (set: Setters) => unknown, outcome: unknown) => (_raw: unknown, set: Setters) => {
    prepare(set);
    return outcome;
  };

const aboutBody = {
  'content-type': 'application/zip',
  'content-encoding': 'gzip',
  'content-disposition': 'attachment',
  'content-language': 'cs',
  'content-range': 'bytes 0-1/9',
  etag: '"1"',
  'last-modified': 'Fri, 01 Jan 2021 00:00:00 GMT',
  location: '/things/8',
};
const lifetime = {
  'cache-control': 'public, max-age=31536000, immutable',
  'cdn-cache-control': 'max-age=60',
  expires: 'Fri, 01 Jan 2100 00:00:00 GMT',
};
const lasting = { 'access-control-allow-origin': '*', 'set-cookie': 'a=1', vary: 'Origin' };
const lastingAsRead = { ...lasting, 'set-cookie': ['a=1'] };
const ofSuccess = { ...aboutBody, ...lifetime, ...lasting };

describe.each(namesWithResponse)('%s', (name) => {
  const accept = (set: Setters) => set.status(202);

  test('a status that the handler set stands', async () => {
    const { ours, plain } = await askBoth(name, setting(accept, Result.ok({ id: 7 })));

    expect(partsOf(ours)).toEqual(partsOf(plain));
    expect(ours).toEqual(json(202, { id: 7 }));
  });

  test.each([
    ['beats the 204 of no value', Result.ok(), {}, 202],
    ['beats the 201 of a location', Result.ok(1), { location: '/things/8' }, 202],
    ['yields to the option', Result.ok(1), { status: 203 }, 203],
    ['yields to an Operation', Operation.start().withStatus(207), { status: 203 }, 207],
    ['yields to onValue', Result.ok(new Response('a')), { onValue: () => ({ status: 206 }) }, 206],
    ['yields to a failure', Result.err(new NotFoundError()), {}, 404],
  ])('a status that the handler set %s', async (_kind, outcome, options, status) => {
    const { ask } = await start(name, setting(accept, outcome), options);

    expect(await ask()).toMatchObject({ status });
  });

  test('text goes out as it is under the type that the handler set', async () => {
    const type = 'text/csv; charset=utf-8';
    const handler = setting((set) => set.header('content-type', type), Result.ok('a,b'));
    const { ours, plain } = await askBoth(name, handler);

    expect(partsOf(ours, 'content-type')).toEqual(partsOf(plain, 'content-type'));
    expect(ours).toMatchObject({ headers: { 'content-type': type }, body: 'a,b' });
  });

  test.each([
    ['image/png', new Blob(['a'], { type: 'text/plain' }), 'a'],
    ['application/hal+json; charset=utf-8', { id: 7 }, '{"id":7}'],
    ['application/json; charset=utf-8', 'a', '"a"'],
  ])('an earlier type of %s labels the body', async (type, value, body) => {
    const { ask } = await start(name, () => Result.ok(value), {
      earlier: { 'content-type': type },
    });

    expect(await ask()).toMatchObject({ headers: { 'content-type': type }, body });
  });

  test.each([
    [{}, 'Basic'],
    [{ challenge: 'Digest' }, 'Digest'],
  ])("with %j, middleware's challenge becomes %s", async (options, challenge) => {
    const earlier = { 'www-authenticate': 'Basic' };
    const { ask } = await start(name, () => Result.err(new UnauthorizedError()), {
      earlier,
      ...options,
    });

    expect(await ask()).toMatchObject({ status: 401, headers: { 'www-authenticate': challenge } });
  });

  test('a success keeps the earlier headers, as on the plain route', async () => {
    const { ours, plain } = await askBoth(name, () => Result.ok('a'), { earlier: ofSuccess });
    const all = Object.keys(ofSuccess).filter((header) => header !== 'content-type');

    expect(partsOf(ours, ...all)).toEqual(partsOf(plain, ...all));
    expect(ours.headers).toMatchObject({ ...aboutBody, ...lifetime, ...lastingAsRead });
  });

  test.each([
    ['an Err', () => Result.err(new UnexpectedError())],
    ['a throw', throwing(new Error('secret'))],
    ['a value without JSON', () => Result.ok({ id: 1n })],
  ])(
    'the 500 for %s drops the earlier headers of a body, and its lifetime',
    async (_kind, handler) => {
      const { ask } = await start(name, handler, { earlier: ofSuccess });

      expect(await ask()).toEqual(unexpected(lastingAsRead));
    },
  );

  test('a 4xx drops what the handler set for a body, and keeps a lifetime', async () => {
    const setAll = (set: Setters) => {
      for (const [header, value] of Object.entries(ofSuccess)) set.header(header, value);
    };
    const { ask } = await start(name, setting(setAll, Result.err(new NotFoundError())));

    expect((await ask()).headers).toEqual({
      ...lifetime,
      ...lastingAsRead,
      'content-type': 'application/problem+json',
      'content-length': expect.any(String),
    });
  });

  test('a 500 keeps no-store', async () => {
    const earlier = { 'cache-control': 'no-store, max-age=60' };
    const { ask } = await start(name, () => Result.err(new UnexpectedError()), { earlier });

    expect(await ask()).toEqual(unexpected({ 'cache-control': 'no-store' }));
  });
});

test.each(namesThatWrite)('%s keeps an explicit 200 for no value', async (name) => {
  const { ask } = await start(
    name,
    setting((set) => set.status(200), Result.ok()),
  );

  expect(await ask()).toMatchObject({ status: 200, body: '' });
});

describe.each(names)('%s', (name) => {
  test("a 500 drops the same of the route's own headers", async () => {
    const { ask } = await start(name, () => Result.err(new UnexpectedError()), {
      headers: ofSuccess,
    });

    expect(await ask()).toEqual(unexpected(lastingAsRead));
  });

  test.each([423, 451, 507, 508])(
    'the title of %i is its registered phrase',
    async (httpStatus) => {
      const Refused = Fault.define('Refused', { httpStatus });
      const { ask } = await start(name, () => Result.err(new Refused('No')));

      expect(problemIn(await ask())).toMatchObject({ title: STATUS_CODES[httpStatus] });
    },
  );

  test('the instance of a path with two slashes is that path on this host', async () => {
    const path = '//other.example/a';
    const { ask, url } = await start(name, () => Result.err(new NotFoundError('No')));
    const { instance } = problemIn(await ask('GET', { path })) as { instance: string };
    const { host, pathname } = new URL(instance, url);

    expect({ host, pathname }).toEqual({ host: new URL(url).host, pathname: path });
  });
});
