// A stream is read no faster than the client reads, and is closed on every exit.
import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setImmediate as turn } from 'node:timers/promises';
import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import { Result } from 'twotrack';
import { saying, start, startPlain, unexpected } from './harness.js';
import { names, namesThatWrite } from './servers.js';

const broken = new Error('broken');

/** A source that gives `count` chunks of `size` bytes as it is asked, and then waits. */
function nodeSource(count: number, size = 1) {
  let given = 0;
  const stream = new Readable({
    read() {
      if (given >= count) return;
      given++;
      this.push(Buffer.alloc(size, 'a'));
    },
  });
  return {
    stream,
    given: () => given,
    end: () => stream.push(null),
    fail: () => stream.destroy(broken),
    closed: new Promise((resolve) => stream.on('close', resolve)),
  };
}

function webSource(count: number, size = 1) {
  const { stream, ...controls } = nodeSource(count, size);
  const chunks: AsyncIterator<Uint8Array, undefined> = stream[Symbol.asyncIterator]();
  const web = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => void stream.destroy(),
  });
  return { stream: web, ...controls };
}

const sources = [
  ['a Node stream', nodeSource],
  ['a web stream', webSource],
] as const;

// Hono's Node server logs each stream that fails.
beforeEach(() => void jest.spyOn(console, 'error').mockImplementation(() => undefined));
afterEach(() => void jest.restoreAllMocks());

describe.each(names)('%s', (name) => {
  describe.each(sources)('%s', (_kind, sourceOf) => {
    test('waits for a client that does not read, and goes on when it does', async () => {
      const [count, size] = [256, 2 ** 17];
      const source = sourceOf(count, size);
      const { begin } = await start(name, () => Result.ok(source.stream));
      const response = await begin();
      for (let before = -1; before < source.given();) {
        before = source.given();
        for (let turns = 0; turns < 20; turns++) await turn();
      }
      expect(source.given()).toBeLessThan(count);

      let length = 0;
      for await (const chunk of response as AsyncIterable<Buffer>)
        if ((length += chunk.length) === count * size) source.end();
      expect(length).toBe(count * size);
    });

    test('is destroyed when the client leaves, which is no error', async () => {
      const source = sourceOf(1);
      const { begin, reported, returned } = await start(name, () => Result.ok(source.stream));
      (await begin()).destroy();
      await Promise.all([source.closed, returned[0]]);

      expect(reported).toEqual([]);
    });

    test('is destroyed when the client has left before the handler ends', async () => {
      const source = sourceOf(1);
      const { open, reported, returned } = await start(name, async (raw) => {
        client.destroy();
        await once(raw, 'close');
        return Result.ok(source.stream);
      });
      const client = open();
      await Promise.all([once(client, 'error'), source.closed]);
      await returned[0];

      expect(reported).toEqual([saying('the client had gone away')]);
    });

    test('cuts the response when it fails half way, as on the plain route', async () => {
      const cut = async (serve: typeof start | typeof startPlain) => {
        const source = sourceOf(1);
        const server = await serve(name, () => Result.ok(source.stream));
        const response = await server.begin();
        source.fail();
        await expect(text(response)).rejects.toMatchObject({ code: 'ECONNRESET' });
        return server;
      };

      await cut(startPlain);
      expect(await cut(start)).toMatchObject({ reported: [broken] });
    });

    test.each([
      ['HEAD', {}, 200],
      ['GET', { status: 204 }, 204],
      ['GET', { headers: { bad: '\n' } }, 500],
    ])('is destroyed when %s with %j leaves it unread', async (method, options, status) => {
      const source = sourceOf(1);
      const { ask } = await start(name, () => Result.ok(source.stream), options);

      expect(await ask(method)).toMatchObject({ status });
      await source.closed;
    });
  });

  test('a stream that fails at once never passes for a success', async () => {
    const { ask, reported } = await start(name, () => Result.ok(nodeSource(0).fail()));

    expect(await ask().catch(() => unexpected())).toEqual(unexpected());
    expect(reported).toEqual([broken]);
  });

  test('a stream of objects never passes for a success', async () => {
    const { ask, reported } = await start(name, () => Result.ok(Readable.from(['a', { id: 1 }])));

    expect(await ask().catch(() => unexpected())).toEqual(unexpected());
    expect(reported).toEqual([saying('Expected a stream of bytes or text')]);
  });
});

describe.each(namesThatWrite)('%s', (name) => {
  describe.each(sources)('%s', (_kind, sourceOf) => {
    test('that fails before its first chunk is a clean 500', async () => {
      const source = sourceOf(0);
      const handler = () => {
        setImmediate(source.fail);
        return Result.ok(source.stream);
      };
      const { ask, reported } = await start(name, handler, { location: '/things/8' });

      expect(await ask()).toEqual(unexpected());
      expect(reported).toEqual([broken]);
    });

    test('is destroyed when the client leaves before its first chunk', async () => {
      const source = sourceOf(0);
      const { open, reported, returned } = await start(name, () => {
        setImmediate(() => client.destroy());
        return Result.ok(source.stream);
      });
      const client = open();
      await Promise.all([once(client, 'error'), source.closed]);
      await returned[0];

      expect(reported).toEqual([saying('the client had gone away')]);
    });
  });

  test('a handler that has ended the response may give an empty Ok', async () => {
    const { ask, reported } = await start(name, (raw) => {
      raw.writeHead(202).end('mine');
      return Result.ok();
    });

    expect(await ask()).toMatchObject({ status: 202, body: 'mine' });
    expect(reported).toEqual([]);
  });
});

test.each([...namesThatWrite, 'hono'] as const)(
  '%s leaves the response to a handler that returns it',
  async (name) => {
    const { ask, reported } = await start(name, (raw: ServerResponse) => {
      raw.writeHead(202).write('mi');
      setImmediate(() => raw.end('ne'));
      return Result.ok(raw);
    });

    expect(await ask()).toMatchObject({ status: 202, body: 'mine' });
    expect(reported).toEqual([]);
  },
);
