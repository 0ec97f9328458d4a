// What `traverse`, `collect` and `partition` share beyond the first error: see also concurrent-traversal.
import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { describe, expect, it, jest } from '@jest/globals';
import fc from 'fast-check';
import { AbortedError, AsyncResult, Result } from 'twotrack';
import {
  bug,
  crash,
  deferred,
  err,
  forever,
  idle,
  later,
  ok,
  reject,
  settledOrPending,
} from '../fixtures.js';

const half = (n: number): Result<number, string> => (n % 2 ? err(`${n} is odd`) : ok(n / 2));

function* naturals() {
  for (let n = 0; ; n++) yield n;
}

describe('with a step', () => {
  it('partition and collect give what their sync twins do, within the concurrency', async () => {
    const item = fc.record({ n: fc.nat(9), ticks: fc.nat(4) });
    await fc.assert(
      fc.asyncProperty(
        fc.array(item),
        fc.integer({ min: 1, max: 4 }),
        async (items, concurrency) => {
          let running = 0;
          let most = 0;
          const slowly = async (n: number, ticks: number) => {
            most = Math.max(most, ++running);
            while (ticks-- > 0) await Promise.resolve();
            running--;
            return half(n);
          };
          const step = ({ n, ticks }: (typeof items)[number]) =>
            ticks ? slowly(n, ticks) : half(n);
          const results = items.map(({ n }) => half(n));
          const options = { concurrency };
          expect(await AsyncResult.partition(items, step, options)).toEqual(
            Result.partition(results),
          );
          expect(await AsyncResult.collect(items, step, options)).toEqual(Result.collect(results));
          expect(most).toBeLessThanOrEqual(concurrency);
        },
      ),
      { seed: 13, numRuns: 200 },
    );
  });

  it('a record keeps its keys, and a stream gives arrays', async () => {
    expect(await AsyncResult.partition({ a: 2, b: 3 }, half)).toEqual({
      values: { a: 1 },
      errors: { b: '3 is odd' },
    });
    expect(await AsyncResult.collect({ a: 2 }, (_n, key) => ok(key))).toEqual(ok({ a: 'a' }));
    expect(await AsyncResult.partition(Readable.from([1, 2]), half)).toEqual({
      values: [1],
      errors: ['1 is odd'],
    });
  });

  it('a throw still stops the work', async () => {
    const step = jest.fn(crash);
    await expect(AsyncResult.partition([1, 2], step)).rejects.toBe(bug);
    expect(step).toHaveBeenCalledTimes(1);
  });

  it('a cancellation keeps what has finished, and is among the errors', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, concurrency: 2 };
    const step = (n: number) => (n === 0 ? forever : half(n));
    const list = AsyncResult.partition([0, 2, 3, 0, 4], step, options);
    const record = AsyncResult.partition({ a: 0, b: 2, c: 0, d: 4 }, step, options);
    const collected = AsyncResult.collect([2, 0], step, options);
    await idle();
    controller.abort();

    const aborted: unknown = expect.any(AbortedError);
    expect(await list).toEqual({ values: [1], errors: ['3 is odd', aborted] });
    expect(await record).toEqual({
      values: { b: 1 },
      errors: { a: aborted, c: aborted, d: aborted },
    });
    expect((await collected).error).toEqual([aborted]);
  });
});

it('an index in the place of the step, as Array#map passes, is no step', async () => {
  expect(await Promise.all([[ok(1)], [ok(2)]].map(AsyncResult.collect))).toEqual([
    ok([1]),
    ok([2]),
  ]);
});

describe('drain', () => {
  it.each([
    ['gives a value', () => ok(1)],
    ['fails', () => err('late')],
    ['rejects', reject],
  ])('aborts a step at once, and waits until it %s', async (_name, end) => {
    const gate = deferred<undefined>();
    const signals: AbortSignal[] = [];
    const result = AsyncResult.traverse(
      [0, 1, 2],
      (n, _index, signal) => {
        signals.push(signal);
        return n === 0 ? gate.promise.then(end) : later(err('first'));
      },
      { concurrency: 2, drain: true },
    ).toPromise();
    await idle();
    await idle();
    expect(await settledOrPending(result)).toBe('pending');
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
    gate.resolve(undefined);
    expect(await result).toStrictEqual(err('first'));
  });

  it('waits for all steps before a throw too', async () => {
    const done: number[] = [];
    const step = async (n: number) => {
      for (let turn = 0; turn < n; turn++) await idle();
      return n ? ok(done.push(n)) : crash();
    };
    const result = AsyncResult.traverse([1, 3, 0], step, { concurrency: 3, drain: true });
    await expect(result.toPromise()).rejects.toBe(bug);
    expect(done).toEqual([1, 3]);
  });

  it.each([
    [true, [1]],
    [false, []],
  ])('of %p has partition report %p of what ends after a cancellation', async (drain, values) => {
    const controller = new AbortController();
    const step = (n: number) => {
      controller.abort();
      return Promise.resolve(half(n));
    };
    const options = { signal: controller.signal, drain };
    expect((await AsyncResult.partition([2, 4], step, options)).values).toEqual(values);
  });
});

describe('signals', () => {
  it.each([crash, reject])('that of a step that fails with %p is aborted', async (fail) => {
    const step = jest.fn((_item: number, _index: number, _signal: AbortSignal) => fail());
    await expect(AsyncResult.traverse([1], step).toPromise()).rejects.toBe(bug);
    expect(step.mock.calls[0]?.[2].aborted).toBe(true);
  });

  it('any number of calls share one listener', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const calls = Array.from({ length: 20 }, () =>
      AsyncResult.traverse([1], () => forever, { signal }),
    );
    await idle();
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    controller.abort();
    expect((await AsyncResult.partition(calls)).errors).toHaveLength(20);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it.each([
    ['an error while another runs', [forever, later(err('no'))], true],
    ['an error when none runs', [ok(1), err('no')], false],
    ['success', [later(ok(1)), later(ok(2))], false],
  ])(
    'a step that takes its signal undeclared gets one, after %s',
    async (_name, steps, aborted) => {
      const signals: AbortSignal[] = [];
      await AsyncResult.traverse(
        steps,
        (answer, ...rest) => {
          signals.push(rest[1]);
          return answer;
        },
        { concurrency: 2 },
      );
      expect(signals.map((signal) => signal.aborted)).toEqual([aborted, aborted]);
    },
  );
});

describe('scheduling', () => {
  it('starts no step before the caller has gone on', async () => {
    const step = jest.fn(half);
    const result = AsyncResult.traverse([2], step);
    expect(step).not.toHaveBeenCalled();
    expect(await result).toStrictEqual(ok([1]));
  });

  it('hears of an error while an endless source has endless places', async () => {
    const step = (n: number) => Promise.resolve(n === 2000 ? err('enough') : ok(n));
    const result = AsyncResult.traverse(naturals(), step, { concurrency: Infinity });
    expect(await result).toStrictEqual(err('enough'));
  });

  it('runs any number of sync steps', async () => {
    const result = AsyncResult.traverse(naturals(), (n) => (n < 100_000 ? ok(n) : err('end')));
    expect(await result).toStrictEqual(err('end'));
  });

  it("runs each step in its caller's AsyncLocalStorage context", async () => {
    const storage = new AsyncLocalStorage<string>();
    const step = () => {
      const seen = storage.getStore();
      return storage.run('step', () => later(ok(seen)));
    };
    const result = await storage.run('caller', () => AsyncResult.traverse([1, 2], step));
    storage.disable();
    expect(result).toStrictEqual(ok(['caller', 'caller']));
  });

  it('closes a sync source that cancels the work while it is read', async () => {
    const controller = new AbortController();
    const closed = jest.fn();
    function* items() {
      try {
        controller.abort();
        yield 1;
      } finally {
        closed();
      }
    }
    const { error } = await AsyncResult.traverse(items(), crash, { signal: controller.signal });
    expect(error).toBeInstanceOf(AbortedError);
    expect(closed).toHaveBeenCalledTimes(1);
  });
});
