import { Readable } from 'node:stream';
import { expect, it, jest } from '@jest/globals';
import { AbortedError, type Result, type TraverseOptions } from 'twotrack';
import { traverseEach } from 'twotrack/collections';
import {
  bug,
  deferred,
  err,
  forever,
  idle,
  later,
  ok,
  reject,
  settledOrPending,
} from '../core/fixtures.js';

async function listOf<Item>(items: AsyncIterable<Item>) {
  const list: Item[] = [];
  for await (const item of items) list.push(item);
  return list;
}

/** An endless source, whose steps the test finishes by hand. */
function controlled(options: TraverseOptions) {
  const source = { read: 0, closed: false };
  const signals: AbortSignal[] = [];
  const steps: ReturnType<typeof deferred<Result<number, string>>>[] = [];
  function* items() {
    try {
      for (;;) yield source.read++;
    } finally {
      source.closed = true;
    }
  }
  const results = traverseEach(
    items(),
    (_item, index, signal) => {
      signals.push(signal);
      return (steps[index] = deferred<Result<number, string>>()).promise;
    },
    options,
  );
  const finish = async (...indexes: number[]) => {
    await idle();
    for (const index of indexes) steps[index]!.resolve(ok(index));
    await idle();
  };
  return { results, source, finish, aborted: () => signals.map(({ aborted }) => aborted) };
}

it.each([1, 2, Infinity])(
  'gives every Result in input order, %p at a time',
  async (concurrency) => {
    const step = (n: number) => (n === 1 ? later(ok(n)) : n === 2 ? err('two') : ok(n));
    for (const items of [[1, 2, 3], Readable.from([1, 2, 3]), { a: 1, b: 2, c: 3 }]) {
      const results = traverseEach(items as number[], step, { concurrency });
      expect(await listOf(results)).toStrictEqual([ok(1), err('two'), ok(3)]);
    }
    expect(await listOf(traverseEach([], step, { concurrency }))).toEqual([]);
  },
);

it('reads nothing until asked, and then no further ahead than the concurrency', async () => {
  const { results, source, finish } = controlled({ concurrency: 3 });
  await idle();
  expect(source.read).toBe(0);

  const first = results.next();
  await finish(1, 2);
  expect(source.read).toBe(3);
  await finish(0);
  expect([(await first).value, source.read]).toEqual([ok(0), 3]);
  expect([(await results.next()).value, source.read]).toEqual([ok(1), 4]);
});

it('aborts the running steps and closes the source when the loop is left', async () => {
  const { results, source, finish, aborted } = controlled({ concurrency: 3 });
  void finish(0, 2);
  for await (const _ of results) break;
  expect(aborted()).toEqual([false, true, false]);
  expect(source).toEqual({ read: 3, closed: true });
});

it('waits for them under drain', async () => {
  const { results, finish } = controlled({ concurrency: 2, drain: true });
  void finish(0);
  await results.next();
  const left = results.return();
  expect(await settledOrPending(left)).toBe('pending');
  await finish(1);
  expect((await left).done).toBe(true);
});

it('ends with an AbortedError when it is cancelled', async () => {
  const controller = new AbortController();
  const { results, source, finish } = controlled({ concurrency: 2, signal: controller.signal });
  const all = listOf(results);
  await finish(0);
  controller.abort();
  const [first, last, ...rest] = await all;
  expect([first, rest, source.closed]).toEqual([ok(0), [], true]);
  expect(last?.error).toBeInstanceOf(AbortedError);
});

it('gives the Results that were ready before a throw, and then throws', async () => {
  const steps = [() => ok(1), reject, () => forever];
  const results = traverseEach(steps, (step) => step(), { concurrency: 3 });
  expect((await results.next()).value).toStrictEqual(ok(1));
  await idle();
  await expect(results.next()).rejects.toBe(bug);
});

it('refuses bad arguments at the call', () => {
  expect(() => traverseEach([1], jest.fn(ok), { concurrency: 0 })).toThrow(RangeError);
  expect(() => traverseEach(ok(1), jest.fn(ok))).toThrow('Expected an iterable or a record');
});
