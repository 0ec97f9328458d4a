// What goes wrong on the real frameworks, unless an adapter takes care.
import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { describe, expect, test } from '@jest/globals';
import { AsyncResult, NotFoundError, Result } from 'twotrack';
import { json, saying, start, unexpected } from './harness.js';
import { names, namesWithResponse } from './servers.js';

const circular: { self?: object } = {};
circular.self = circular;

const broken = () => {
  throw new Error('broken');
};

describe.each(names)('%s', (name) => {
  test.each([
    ['sync', Result.ok(1)],
    ['async', AsyncResult.ok(1)],
  ])('the framework gets a native promise from a %s handler', async (_kind, outcome) => {
    const { ask, returned } = await start(name, () => outcome);

    expect(await ask()).toEqual(json(200, 1));
    expect(returned).toEqual([expect.any(Promise)]);
    await returned[0];
  });

  test.each([
    ['a value', Result.ok('é')],
    ['a problem', Result.err(new NotFoundError())],
  ])('HEAD has the headers of GET, and no body, for %s', async (_kind, outcome) => {
    const { ask } = await start(name, () => outcome);
    const { body, ...head } = await ask();

    expect(body).not.toBe('');
    expect(await ask('HEAD')).toEqual({ ...head, body: '' });
  });

  test.each([
    [204, {}],
    [205, { 'content-length': '0' }],
    [304, {}],
  ])('%i has no body', async (status, headers) => {
    const { ask } = await start(name, () => Result.ok('dropped'), { status });

    expect(await ask()).toEqual({ status, headers, body: '' });
    expect(await ask('HEAD')).toMatchObject({ status, body: '' });
  });

  test.each([undefined, null, 'route', 'router', new Error('secret')])(
    'throwing or rejecting with %p is 500',
    async (thrown: unknown) => {
      const raise = () => {
        throw thrown;
      };
      for (const handler of [raise, () => Promise.resolve().then(raise)]) {
        const { ask, reported } = await start(name, handler);

        expect(await ask()).toEqual(unexpected());
        expect(reported).toEqual([thrown]);
      }
    },
  );

  test('a thrown fault is a bug too, whatever its category', async () => {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the bug under test
    const { ask } = await start(name, () => Promise.reject(new NotFoundError()));

    expect(await ask()).toMatchObject({ status: 500 });
  });

  test.each([
    ['a BigInt', Result.ok({ id: 1n }), { location: '/things/1' }, 'BigInt'],
    ['a circular value', Result.ok(circular), {}, 'circular'],
    ['a map that throws', Result.ok(1), { map: broken }, 'broken'],
    ['a mapper that throws', Result.err('banned'), { mappers: [broken] }, 'broken'],
    ['a header with a line break', Result.ok(1), { headers: { a: '1\r\nb: 2' } }, 'line break'],
    ['a handler that returns no outcome', undefined, {}, 'Expected the handler'],
  ])('%s is a clean 500, and reaches onError', async (_kind, outcome, options, words) => {
    const { ask, reported } = await start(name, () => outcome, options);

    expect(await ask()).toEqual(unexpected());
    expect(reported.at(-1)).toEqual(saying(words));
  });

  test.each([
    ['/a\r\nset-cookie: b=c', '/a%0D%0Aset-cookie:%20b=c'],
    ['/名/é', '/%E5%90%8D/%C3%A9'],
  ])('the location %j is encoded', async (location, encoded) => {
    const { ask } = await start(name, () => Result.ok(1), { location });

    expect(await ask()).toEqual(json(201, 1, { location: encoded }));
  });

  test('several cookies stay several headers', async () => {
    const headers = { 'set-cookie': ['a=1; Expires=Fri, 01 Jan 2100 00:00:00 GMT', 'b=2'] };
    const { ask } = await start(name, () => Result.ok(1), { headers });

    expect(await ask()).toEqual(json(200, 1, headers));
    expect(await ask()).toEqual(json(200, 1, headers));
  });

  test('a client that went away is reported, and the server lives on', async () => {
    let leave: (() => void) | undefined;
    const { open, ask, reported, returned } = await start(name, async (raw) => {
      if (leave) {
        leave();
        await once(raw, 'close');
      }
      return Result.ok(1);
    });
    const client = open();
    leave = () => client.destroy();
    await once(client, 'error');
    await returned[0];
    leave = undefined;

    expect(await ask()).toEqual(json(200, 1));
    expect(reported).toEqual([saying('the client had gone away')]);
  });
});

describe.each(namesWithResponse)('%s', (name) => {
  test('headers of earlier middleware survive, and cookies and vary add up', async () => {
    const cors = { 'access-control-allow-origin': '*' };
    const setting = {
      earlier: { ...cors, 'set-cookie': 'a=1', vary: 'Origin', 'cache-control': 'no-store' },
      headers: { 'set-cookie': 'b=2', vary: 'Accept', 'cache-control': 'private' },
    };
    const expected = {
      ...cors,
      'set-cookie': ['a=1', 'b=2'],
      vary: 'Origin, Accept',
      'cache-control': 'private',
    };

    const success = await start(name, () => Result.ok(1), setting);
    expect(await success.ask()).toEqual(json(200, 1, expected));
    const failure = await start(name, broken, setting);
    expect(await failure.ask()).toEqual(unexpected(expected));
  });

  test("an earlier content type or length gives way to the body's", async () => {
    const earlier = { 'content-type': 'text/html', 'content-length': '999' };
    const { ask } = await start(name, () => Result.ok(1), { earlier });

    expect(await ask()).toEqual(json(200, 1));
  });

  const misbehavingOnce = async (misbehave: (raw: ServerResponse) => void) => {
    let calls = 0;
    return start(name, (raw) => {
      if (calls++ === 0) misbehave(raw);
      return Result.ok(1);
    });
  };

  test('a response that was already sent stands, and is reported', async () => {
    const { ask, reported } = await misbehavingOnce((raw) => raw.writeHead(202).end('mine'));

    expect(await ask()).toMatchObject({ status: 202, body: 'mine' });
    expect(await ask()).toEqual(json(200, 1));
    expect(reported).toEqual([saying('the headers had already gone out')]);
  });

  test('a response that was only begun is cut off, and is reported', async () => {
    const { ask, reported } = await misbehavingOnce((raw) => raw.writeHead(202).write('half'));

    await expect(ask()).rejects.toMatchObject({ code: 'ECONNRESET' });
    expect(await ask()).toEqual(json(200, 1));
    expect(reported).toEqual([saying('the headers had already gone out')]);
  });
});
