import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { describe, expect, test } from '@jest/globals';
import { AsyncMaybe } from 'twotrack';
import { errorsAsync, firstAsync, valuesAsync } from 'twotrack/collections';
import { bug, crash, err, later, none, ok, reject, some, untyped } from '../core/fixtures.js';
import { gathered } from './fixtures.js';

const streamOf = <T>(...items: T[]): AsyncIterable<T> & { destroyed: boolean } =>
  Readable.from(items);

describe('firstAsync', () => {
  test('gives an AsyncMaybe of the first item or match', async () => {
    expect(firstAsync(streamOf(0, 1))).toBeInstanceOf(AsyncMaybe);
    expect(await firstAsync(streamOf(0, 1))).toEqual(some(0));
    expect(await firstAsync(streamOf('a', 'b'), (_, index) => index === 1)).toEqual(some('b'));
    expect(await firstAsync(streamOf(1, 2), (item) => later(item > 1))).toEqual(some(2));
    expect(await firstAsync(streamOf(1), () => false)).toEqual(none);
    expect(await firstAsync(streamOf())).toEqual(none);
  });

  test('does not flatten an item that is a Maybe', async () => {
    expect(await firstAsync(streamOf(none))).toEqual(some(none));
  });

  test('reads only the start of a file, and closes it', async () => {
    const file = createReadStream(import.meta.filename, { encoding: 'utf8', highWaterMark: 6 });
    const closed = new Promise<void>((resolve) => file.once('close', resolve));
    expect(await firstAsync(file)).toEqual(some('import'));
    await closed;
    expect(file.bytesRead).toBeLessThanOrEqual(18);
  });

  test('cancels a web stream', async () => {
    let cancelled = false;
    const endless = new ReadableStream<number>({
      pull: (controller) => {
        controller.enqueue(1);
      },
      cancel: () => {
        cancelled = true;
      },
    });
    expect(await firstAsync(endless)).toEqual(some(1));
    expect(cancelled).toBe(true);
  });

  test.each([crash, reject])('rejects and closes the stream when %p fails', async (predicate) => {
    const stream = streamOf(1, 2);
    await expect(firstAsync(stream, predicate)).rejects.toBe(bug);
    expect(stream.destroyed).toBe(true);
  });

  test('rejects when the stream fails, or is not one', async () => {
    const missing = createReadStream(`${import.meta.filename}.missing`);
    await expect(firstAsync(missing)).rejects.toMatchObject({ code: 'ENOENT' });
    await expect(firstAsync(untyped([1]))).rejects.toThrow('an async iterable, got an array');
  });
});

test('valuesAsync and errorsAsync each keep their track', async () => {
  expect(await gathered(valuesAsync(streamOf(ok(0), err('a'), ok(2))))).toEqual([0, 2]);
  expect(await gathered(valuesAsync(streamOf(none, some(1))))).toEqual([1]);
  expect(await gathered(errorsAsync(streamOf(err('a'), ok(1), err('b'))))).toEqual(['a', 'b']);
});

describe.each<[string, (stream: Readable) => AsyncIterable<unknown>]>([
  ['valuesAsync', valuesAsync],
  ['errorsAsync', errorsAsync],
])('%s', (_, sequence) => {
  test('reads on demand, and destroys an endless stream when the reader stops', async () => {
    let read = 0;
    const endless = new Readable({
      objectMode: true,
      highWaterMark: 1,
      read() {
        this.push(read++ % 2 ? ok('found') : err('found'));
      },
    });
    const lazy = sequence(endless);
    await later(undefined);
    expect(read).toBe(0);
    expect(await firstAsync(lazy)).toEqual(some('found'));
    expect(read).toBeLessThanOrEqual(4);
    expect(endless.destroyed).toBe(true);
  });

  test('passes on the failure of a stream', async () => {
    const failing: Readable = new Readable({ read: () => failing.destroy(bug) });
    await expect(gathered(sequence(failing))).rejects.toBe(bug);
  });

  test('names an item of the wrong kind, and destroys the stream', async () => {
    const stream = Readable.from([7, 8]);
    await expect(gathered(sequence(stream))).rejects.toThrow(/Expected a Result.*, got 7/);
    expect(stream.destroyed).toBe(true);
  });

  test('refuses what is not an async iterable at the call', () => {
    expect(() => sequence(untyped(null))).toThrow('Expected an async iterable, got null');
  });
});
