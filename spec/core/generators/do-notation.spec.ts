import { describe, expect, it, jest } from '@jest/globals';
import { AsyncMaybe, AsyncResult, Maybe, Result } from 'twotrack';
import { bug, crash, err, later, none, ok, reject, some, untyped } from '../fixtures.js';

describe.each<[string, typeof Result]>([
  ['Result', Result],
  ['AsyncResult', untyped(AsyncResult)],
])('%s', (_kind, { gen, fn }) => {
  const run = (body: () => Generator<unknown, unknown>) =>
    Promise.resolve().then((): unknown => gen(untyped(body)));

  it.each<[unknown, unknown]>([
    [3, ok(3)],
    [undefined, ok(undefined)],
    [ok(3), ok(3)],
    [err('no'), err('no')],
    [some(3), ok(some(3))],
  ])('turns a returned %p into %p', async (returned, expected) => {
    const result = await run(function* () {
      return yield* ok(returned);
    });
    expect(result).toStrictEqual(expected);
  });

  it('stops at the first error, past any catch block', async () => {
    const reached = jest.fn();
    const result = await run(function* () {
      try {
        reached(yield* ok(0));
        reached(yield* err('no'));
      } catch {
        reached('catch');
      }
    });
    expect(result).toStrictEqual(err('no'));
    expect(reached.mock.calls).toEqual([[0]]);
  });

  it('can use one Result many times, also in a nested generator', async () => {
    const two = ok(2);
    function* square() {
      return (yield* two) * (yield* two);
    }
    const result = await run(function* () {
      return (yield* square()) + (yield* two);
    });
    expect(result).toStrictEqual(ok(6));
  });

  it('lets a throw propagate', async () => {
    const result = run(function* () {
      yield* ok(1);
      crash();
    });
    await expect(result).rejects.toBe(bug);
  });

  it('makes a reusable function that passes on its arguments and this', async () => {
    const account = {
      balance: 10,
      withdraw: fn(function* (this: { balance: number }, amount: number, fee: number) {
        return yield* Result.okIf(amount <= this.balance, this.balance - amount - fee, 'poor');
      }),
    };
    expect(await Promise.resolve(account.withdraw(11, 0))).toStrictEqual(err('poor'));
    expect(await Promise.resolve(account.withdraw(3, 1))).toStrictEqual(ok(6));
  });

  it('names what was yielded in place of a Result', async () => {
    const result = run(function* () {
      yield 7;
    });
    await expect(result).rejects.toThrow('Expected a Result, got 7');
  });

  it('names a None that was delegated to in place of a Result', async () => {
    const result = run(function* () {
      yield* none;
    });
    await expect(result).rejects.toThrow('Expected a Result, got Maybe');
  });
});

describe.each<[string, typeof Maybe]>([
  ['Maybe', Maybe],
  ['AsyncMaybe', untyped(AsyncMaybe)],
])('%s', (_kind, { gen }) => {
  it.each<[Maybe<number>, unknown, unknown]>([
    [some(1), 0, some(0)],
    [some(1), null, none],
    [some(1), some(3), some(3)],
    [some(1), none, none],
    [none, 3, none],
  ])('after %p, turns a returned %p into %p', async (step, returned, expected) => {
    const maybe = gen(function* () {
      expect(yield* step).toBe(1);
      return returned;
    });
    expect(await Promise.resolve(maybe)).toStrictEqual(expected);
  });
});

describe('a sync driver', () => {
  it('refuses a yield without its star', () => {
    function* body() {
      yield ok(1);
    }
    expect(() => Result.gen(untyped(body))).toThrow('Use yield*, not yield');
  });

  it('refuses an async generator, pointing to its async twin', () => {
    async function* body() {
      yield await later(1);
    }
    expect(() => Result.gen(untyped(body))).toThrow('use AsyncResult');
    expect(() => Maybe.gen(untyped(body))).toThrow('use AsyncMaybe');
  });

  it('refuses an AsyncResult, and still cleans up', () => {
    const cleanUp = jest.fn();
    function* body() {
      try {
        yield* AsyncResult.ok(1);
      } finally {
        cleanUp();
      }
    }
    expect(() => Result.gen(untyped(body))).toThrow('use AsyncResult');
    expect(cleanUp).toHaveBeenCalledTimes(1);
  });
});

describe('an async driver', () => {
  it.each([
    [ok(2), ok([1, 2, 3])],
    [err('no'), err('no')],
  ])('takes an AsyncResult of %p in either kind of generator', async (step, expected) => {
    const pending = AsyncResult.from(later(step));
    const results = await Promise.all([
      AsyncResult.gen(function* () {
        return later([yield* ok(1), yield* pending, 3]);
      }),
      AsyncResult.gen(async function* () {
        return AsyncResult.ok([yield* ok(1), yield* pending, await later(3)]);
      }),
      AsyncResult.gen(async function* () {
        return [1, yield* await pending, 3];
      }),
    ]);
    expect(results).toStrictEqual([expected, expected, expected]);
  });

  it.each([
    [some(2), some([1, 2, 3])],
    [none, none],
  ])('takes an AsyncMaybe of %p in either kind of generator', async (step, expected) => {
    const pending = AsyncMaybe.from(later(step));
    const maybes = await Promise.all([
      AsyncMaybe.gen(function* () {
        return AsyncMaybe.some([yield* some(1), yield* pending, 3]);
      }),
      AsyncMaybe.gen(async function* () {
        return [yield* some(1), yield* pending, await later(3)];
      }),
    ]);
    expect(maybes).toStrictEqual([expected, expected]);
  });

  it('throws a rejection into the body, as await would', async () => {
    const result = await AsyncResult.gen(function* () {
      try {
        return yield* AsyncResult.ok(reject());
      } catch (thrown) {
        return [thrown, yield* AsyncResult.ok(1)];
      }
    });
    expect(result).toStrictEqual(ok([bug, 1]));
  });

  it('rejects for a rejection in an async generator', async () => {
    const result = AsyncResult.gen(async function* () {
      yield* AsyncResult.ok(await later(1)).map(crash);
    });
    await expect(result.toPromise()).rejects.toBe(bug);
  });

  it('rejects, and does not throw, when a parameter default throws', async () => {
    const load = AsyncResult.fn(function* (id: number = crash()) {
      return yield* ok(id);
    });
    await expect(load().toPromise()).rejects.toBe(bug);
  });
});
