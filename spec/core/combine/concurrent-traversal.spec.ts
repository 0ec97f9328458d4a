import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { describe, expect, it, jest } from '@jest/globals';
import { AbortedError, AsyncResult, type Result, type TraverseOptions } from 'twotrack';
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

/** Traverses five items, with steps that the test finishes by hand. */
function controlled(options?: TraverseOptions) {
  const source = { read: 0, closed: false };
  const signals: AbortSignal[] = [];
  const steps = [0, 1, 2, 3, 4].map(() => deferred<Result<number, string> | Promise<never>>());
  function* items() {
    try {
      for (const step of steps) {
        source.read++;
        yield step;
      }
    } finally {
      source.closed = true;
    }
  }
  const result = AsyncResult.traverse(
    items(),
    async ({ promise }, _index, signal) => {
      signals.push(signal);
      return promise;
    },
    options,
  ).toPromise();
  const finish = (index: number, outcome: Result<number, string> | Promise<never> = ok(index)) => {
    steps[index]?.resolve(outcome);
    return idle();
  };
  return { result, source, signals, finish, aborted: () => signals.map(({ aborted }) => aborted) };
}

describe('concurrency', () => {
  it.each([
    [undefined, 1],
    [{ concurrency: undefined }, 1],
    [{ concurrency: 1 }, 1],
    [{ concurrency: 3 }, 3],
    [{ concurrency: Infinity }, 5],
  ])('of %p reads and starts %i at first', async (options, expected) => {
    const { source, signals } = controlled(options);
    await idle();
    expect([source.read, signals.length]).toEqual([expected, expected]);
  });

  it('fills each place as it frees, and keeps the input order', async () => {
    const { result, signals, finish, aborted } = controlled({ concurrency: 2 });
    await finish(1);
    expect(signals).toHaveLength(3);
    for (const index of [2, 3, 4]) await finish(index);
    expect(await settledOrPending(result)).toBe('pending');
    await finish(0);
    expect(await result).toStrictEqual(ok([0, 1, 2, 3, 4]));
    expect(aborted()).not.toContain(true);
  });

  it.each([0, -1, 1.5, NaN, -Infinity])('of %p rejects with a RangeError', async (concurrency) => {
    const { result, source } = controlled({ concurrency });
    await expect(result).rejects.toThrow(RangeError);
    await expect(result).rejects.toThrow('positive integer');
    expect(source.read).toBe(0);
  });
});

describe('the first error', () => {
  it('starts nothing new, aborts what is running and closes the source', async () => {
    const { result, source, finish, aborted } = controlled({ concurrency: 2 });
    await finish(0);
    await finish(2, err('no'));
    expect(await result).toStrictEqual(err('no'));
    await finish(1);
    expect(aborted()).toEqual([false, true, false]);
    expect(source).toEqual({ read: 3, closed: true });
  });

  it('stands when another follows at once', async () => {
    const { result, finish } = controlled({ concurrency: 2 });
    await idle();
    await Promise.all([finish(1, err('first')), finish(0, err('second'))]);
    expect(await result).toStrictEqual(err('first'));
  });

  it('may be a rejection, which stops the work in the same way', async () => {
    const { result, source, finish, aborted } = controlled({ concurrency: 2 });
    await idle();
    await Promise.all([expect(result).rejects.toBe(bug), finish(1, reject())]);
    expect(aborted()[0]).toBe(true);
    expect(source).toEqual({ read: 2, closed: true });
  });

  it('is given only after an async source has closed', async () => {
    const events: string[] = [];
    async function* items() {
      try {
        yield 1;
      } finally {
        events.push(await later('closed'));
      }
    }
    await AsyncResult.traverse(items(), () => err('no'));
    expect(events).toEqual(['closed']);
  });

  it('does not wait for a stalled read, nor start its item', async () => {
    const gate = deferred<number>();
    const closed = jest.fn();
    async function* items() {
      try {
        yield 1;
        yield await gate.promise;
      } finally {
        closed();
      }
    }
    const step = jest.fn(() => later(err('no')));
    expect(await AsyncResult.traverse(items(), step, { concurrency: 2 })).toStrictEqual(err('no'));
    gate.resolve(2);
    await idle();
    expect(step).toHaveBeenCalledTimes(1);
    expect(closed).toHaveBeenCalledTimes(1);
  });

  it.each([crash, reject])('stands when closing fails with %p', async (close) => {
    const items = {
      [Symbol.asyncIterator]: () => ({ next: () => later({ value: 1 }), return: close }),
    };
    expect(await AsyncResult.traverse(items, () => err('no'))).toStrictEqual(err('no'));
  });
});

describe('an async source', () => {
  it('may be a stream, which an error destroys', async () => {
    expect(
      await AsyncResult.traverse(Readable.from([7, 8]), (item) => ok<unknown>(item)),
    ).toStrictEqual(ok([7, 8]));
    const stream = Readable.from([7, 8]);
    await AsyncResult.traverse(stream, () => err('no'));
    expect(stream.destroyed).toBe(true);
  });

  it('is read once at a time, and not closed after its end', async () => {
    const events: string[] = [];
    let left = 2;
    const iterator = {
      async next() {
        events.push('read');
        events.push(await later('got'));
        return left-- > 0 ? { value: 1 } : { done: true as const, value: undefined };
      },
      return: jest.fn(reject),
    };
    await AsyncResult.traverse({ [Symbol.asyncIterator]: () => iterator }, () => ok(1), {
      concurrency: 9,
    });
    expect(events.join(' ')).toBe('read got read got read got');
    expect(iterator.return).not.toHaveBeenCalled();
  });

  it('rejects the whole when it fails, and aborts what is running', async () => {
    async function* items() {
      yield 1;
      await reject();
    }
    const step = jest.fn((_item: number, _index: number, _signal: AbortSignal) => forever);
    await expect(AsyncResult.traverse(items(), step, { concurrency: 2 }).toPromise()).rejects.toBe(
      bug,
    );
    expect(step.mock.calls[0]?.[2].aborted).toBe(true);
  });
});

describe('a signal', () => {
  it('fails the whole with an AbortedError, and passes its reason on', async () => {
    const controller = new AbortController();
    const { result, source, signals } = controlled({ concurrency: 2, signal: controller.signal });
    await idle();
    controller.abort('enough');
    const { error } = await result;
    expect(error).toBeInstanceOf(AbortedError);
    expect(error).toMatchObject({ message: 'Aborted', cause: 'enough' });
    expect(signals.map(({ reason }): unknown => reason)).toEqual(['enough', 'enough']);
    expect(source).toEqual({ read: 2, closed: true });
  });

  it('starts nothing when it is aborted already', async () => {
    const { result, source } = controlled({ signal: AbortSignal.abort() });
    expect((await result).error).toBeInstanceOf(AbortedError);
    expect(source.read).toBe(0);
  });

  it('settles the whole when the source itself aborts it and then stalls', async () => {
    const controller = new AbortController();
    async function* items() {
      controller.abort();
      yield await forever;
    }
    const result = AsyncResult.traverse(items(), crash, { signal: controller.signal });
    expect(await settledOrPending(result.unwrapErr())).toBeInstanceOf(AbortedError);
  });

  it.each([ok(1), err('no')])('keeps no listener after %p', async (outcome) => {
    const { signal } = new AbortController();
    expect(await AsyncResult.traverse([1], () => outcome, { signal })).toStrictEqual(
      outcome.map(() => [1]),
    );
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

it('makes one signal for all the steps that declare no parameter for it', async () => {
  const signals = new Set<unknown>();
  const step = (item: number, _index: number, ...[signal]: unknown[]) => {
    signals.add(signal);
    return ok(item);
  };
  await AsyncResult.traverse([1, 2, 3], step);
  expect([...signals]).toEqual([expect.any(AbortSignal)]);
});
