import { PassThrough, Readable } from 'node:stream';
import { describe, expect, it } from '@jest/globals';
import { chunksOf, isStream, release, type Chunks } from '../../lib/support/streams.js';

async function* generate(...items: unknown[]) {
  for (const item of items) yield await Promise.resolve(item);
}

const webStreamOf = (...items: unknown[]) =>
  new ReadableStream<unknown>({
    start(controller) {
      for (const item of items) controller.enqueue(item);
      controller.close();
    },
  });

async function readAll(chunks: Chunks) {
  const all: number[][] = [];
  for (let chunk = await chunks.read(); chunk; chunk = await chunks.read()) all.push([...chunk]);
  return all;
}

describe('isStream', () => {
  it.each<[string, unknown, boolean]>([
    ['a web stream', webStreamOf(), true],
    ['a Node stream', Readable.from([]), true],
    ['an async generator', generate(), true],
    ["an SDK's page", { [Symbol.asyncIterator]: generate }, false],
    ['what only has a pipe', { pipe: generate }, false],
    ['data with a getReader', { getReader: 1 }, false],
    ['null', null, false],
    ['text', 'text', false],
  ])('judges %s', (_kind, value, expected) => {
    expect(isStream(value)).toBe(expected);
  });
});

describe('chunksOf', () => {
  describe.each([
    ['a web stream', webStreamOf],
    ['a Node stream', (...items: unknown[]) => Readable.from(items)],
    ['an async generator', generate],
  ])('%s', (_kind, streamOf) => {
    it('gives text and views as their bytes', async () => {
      const view = new DataView(Uint8Array.of(1, 2, 3).buffer, 1, 1);
      expect(await readAll(chunksOf(streamOf('é', view)))).toEqual([[0xc3, 0xa9], [2]]);
    });

    it('refuses any other chunk', async () => {
      await expect(chunksOf(streamOf(1)).read()).rejects.toThrow('a chunk of type number');
    });

    it('has ended once it is closed, however often', async () => {
      const chunks = chunksOf(streamOf('a', 'b'));
      await chunks.read();
      chunks.close();
      chunks.close();
      expect(await chunks.read()).toBeUndefined();
    });
  });

  it('keeps the error of a Node stream for the next read', async () => {
    const stream = new PassThrough();
    const chunks = chunksOf(stream);
    await new Promise((resolve) => stream.destroy(new Error('broken')).on('close', resolve));
    await expect(chunks.read()).rejects.toThrow('broken');
  });
});

describe('release', () => {
  it('destroys a Node stream that was never read', () => {
    const stream = new PassThrough();
    release(stream);
    expect(stream.destroyed).toBe(true);
  });

  it('cancels a web stream, unless it has a reader', async () => {
    const cancelled: string[] = [];
    const named = (name: string) => new ReadableStream({ cancel: () => void cancelled.push(name) });
    const locked = named('locked');
    locked.getReader();
    release(locked);
    release(named('free'));
    await Promise.resolve();
    expect(cancelled).toEqual(['free']);
  });
});

it('a web stream is cancelled in the middle of a read', async () => {
  let isCancelled = false;
  const chunks = chunksOf(new ReadableStream({ cancel: () => void (isCancelled = true) }));
  const pending = chunks.read();
  chunks.close();
  expect(isCancelled).toBe(true);
  expect(await pending).toBeUndefined();
});
