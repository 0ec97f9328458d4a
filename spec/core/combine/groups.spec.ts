import { describe, expect, it, jest } from '@jest/globals';
import { AsyncMaybe, AsyncResult, Maybe, Result } from 'twotrack';
import { bug, crash, err, forever, later, none, ok, reject, some, untyped } from '../fixtures.js';

const errors = (...list: string[]) => Result.err(list);

/** A source that records how far it was read, and that it was closed. */
function* tracked<T>(items: T[], events: unknown[]) {
  try {
    for (const [index, item] of items.entries()) {
      events.push(index);
      yield item;
    }
  } finally {
    events.push('closed');
  }
}

// The async twins take whatever the sync ones do, so each test checks both.
describe.each<[string, typeof Result]>([
  ['Result', Result],
  ['AsyncResult', untyped(AsyncResult)],
])('%s', (_kind, { all, collect, any, partition, traverse }) => {
  const mixed = Object.freeze([ok(1), err('a'), ok(2), err('b')]);
  const record = Object.freeze({ one: ok(1), a: err('a'), two: ok(2), b: err('b') });
  const label = (item: number, index: number | string) => ok(`${index}:${item}`);

  it.each<[string, () => unknown, unknown]>([
    ['all of an array', () => all([ok(1), ok(undefined)]), ok([1, undefined])],
    ['all of a Set', () => all(new Set([ok(1), ok(2)])), ok([1, 2])],
    ['all of a record', () => all({ one: ok(1), two: ok(2) }), ok({ one: 1, two: 2 })],
    ['all with errors', () => all(mixed), err('a')],
    ['all of a record with errors', () => all(record), err('a')],
    ['all of an empty array', () => all([]), ok([])],
    ['all of an empty record', () => all({}), ok({})],
    ['collect of an iterator', () => collect([ok(1), ok(2)].values()), ok([1, 2])],
    ['collect of a record', () => collect({ one: ok(1), two: ok(2) }), ok({ one: 1, two: 2 })],
    ['collect with one error', () => collect([ok(1), err('a')]), errors('a')],
    ['collect with errors', () => collect(mixed), errors('a', 'b')],
    ['collect of a record with errors', () => collect(record), errors('a', 'b')],
    ['collect of nothing', () => collect([]), ok([])],
    ['any', () => any([err('a'), ok(1), ok(2)]), ok(1)],
    ['any of a record', () => any(record), ok(1)],
    ['any without a success', () => any({ a: err('a'), b: err('b') }), errors('a', 'b')],
    ['any of nothing', () => any([]), errors()],
    ['partition', () => partition(mixed), { values: [1, 2], errors: ['a', 'b'] }],
    [
      'partition of an iterator',
      () => partition(mixed.values()),
      { values: [1, 2], errors: ['a', 'b'] },
    ],
    [
      'partition of a record',
      () => partition(record),
      { values: { one: 1, two: 2 }, errors: { a: 'a', b: 'b' } },
    ],
    ['partition of nothing', () => partition([]), { values: [], errors: [] }],
    ['traverse of an array', () => traverse([7, 8], label), ok(['0:7', '1:8'])],
    ['traverse of a Set', () => traverse(new Set([7, 8]), label), ok(['0:7', '1:8'])],
    [
      'traverse of a Map',
      () => traverse(new Map([['a', 1]]), (entry) => ok(entry)),
      ok([['a', 1]]),
    ],
    ['traverse of a record', () => traverse({ a: 7, '': 8 }, label), ok({ a: 'a:7', '': ':8' })],
    ['traverse of nothing', () => traverse([], crash), ok([])],
  ])('%s', async (_name, combine, expected) => {
    expect(await combine()).toStrictEqual(expected);
  });

  it('stops traverse at the first error, and closes the source', async () => {
    const events: unknown[] = [];
    const step = jest.fn((result: Result<number, string>) => result);
    expect(await Promise.resolve(traverse(tracked([...mixed], events), step))).toStrictEqual(
      err('a'),
    );
    expect(step).toHaveBeenCalledTimes(2);
    expect(events).toEqual([0, 1, 'closed']);
  });

  it.each(['__proto__', 'constructor', 'length', 'then'])('keeps the key %s a key', async (key) => {
    const group = { [key]: ok({ polluted: true }) };
    const combined = [all(group), collect(group), traverse(group, (result) => result)];
    const records: unknown[] = [(await Promise.resolve(partition(group))).values];
    for (const result of combined) records.push((await Promise.resolve(result)).value);
    for (const values of records) {
      expect(Object.entries(values as object)).toEqual([[key, { polluted: true }]]);
      expect(Object.getPrototypeOf(values)).toBe(Object.prototype);
    }
  });

  describe.each<[string, (group: never) => unknown]>([
    ['all', all],
    ['collect', collect],
    ['any', any],
    ['partition', partition],
    ['traverse', (group) => traverse(group, (item) => untyped(item))],
  ])('%s', (_name, combine) => {
    const attempt = (group: unknown) => Promise.resolve().then(() => combine(untyped(group)));

    it('refuses what is no group', async () => {
      for (const group of [undefined, null, 1, 'text', ok(1), later([])]) {
        await expect(attempt(group)).rejects.toThrow('Expected an iterable or a record, got ');
      }
    });

    it('names a member that is no Result', async () => {
      await expect(attempt([7])).rejects.toThrow('Expected a Result, got 7');
      await expect(attempt([some(1)])).rejects.toThrow('Expected a Result, got Maybe');
    });

    it.each([undefined, null])(
      'fails, and never hangs, for a member that is %p',
      async (member) => {
        await expect(attempt([member])).rejects.toThrow(TypeError);
      },
    );

    it('lets a throw in the source propagate', async () => {
      await expect(attempt({ [Symbol.iterator]: () => ({ next: crash }) })).rejects.toBe(bug);
    });
  });
});

describe.each<[string, typeof Maybe]>([
  ['Maybe', Maybe],
  ['AsyncMaybe', untyped(AsyncMaybe)],
])('%s', (_kind, { all, any }) => {
  it.each<[string, () => unknown, unknown]>([
    ['all of an array', () => all([some(0), some('')]), some([0, ''])],
    ['all of a Set', () => all(new Set([some(1)])), some([1])],
    ['all of a record', () => all({ one: some(1) }), some({ one: 1 })],
    ['all with None', () => all([some(1), none]), none],
    ['all of nothing', () => all([]), some([])],
    ['any', () => any([none, some(0), some(1)]), some(0)],
    ['any of a record', () => any({ a: none, b: some(1) }), some(1)],
    ['any without a value', () => any([none, none]), none],
    ['any of nothing', () => any([]), none],
  ])('%s', async (_name, combine, expected) => {
    expect(await combine()).toStrictEqual(expected);
  });

  it.each([all, any])('names a member that is no Maybe', async (combine) => {
    const combined = Promise.resolve().then((): unknown => combine(untyped([ok(1)])));
    await expect(combined).rejects.toThrow('Expected a Maybe, got Result');
  });
});

it.each<[string, (group: never) => unknown, unknown[]]>([
  ['Result.all', Result.all, [ok(1), err('a'), ok(2)]],
  ['Result.any', Result.any, [err('a'), ok(1), ok(2)]],
  ['Maybe.all', Maybe.all, [some(1), none, some(2)]],
  ['Maybe.any', Maybe.any, [none, some(1), some(2)]],
])('%s reads no further than it must', (_name, combine, members) => {
  const events: unknown[] = [];
  expect(combine(untyped(tracked(members, events)))).toBe(members[1]);
  expect(events).toEqual([0, 1, 'closed']);
});

describe('members that arrive out of order', () => {
  it('settle all at the first error to arrive', async () => {
    expect(await AsyncResult.all([forever, later(err('slow')), err('fast')])).toStrictEqual(
      err('fast'),
    );
    expect(await AsyncMaybe.all([forever, later(none)])).toBe(none);
  });

  it('settle any at the first value to arrive', async () => {
    expect(await AsyncResult.any([forever, err('a'), later(ok(1)), ok(2)])).toStrictEqual(ok(2));
    expect(await AsyncMaybe.any([forever, none, later(some(1)), some(2)])).toStrictEqual(some(2));
  });

  it('are otherwise given in input order', async () => {
    const values = [later(ok(1)), AsyncResult.ok(2), ok(3)];
    const failures = [later(err('a')), AsyncResult.err('b'), err('c')];
    expect(await AsyncResult.all(values)).toStrictEqual(ok([1, 2, 3]));
    expect(await AsyncResult.collect(failures)).toStrictEqual(errors('a', 'b', 'c'));
    expect(await AsyncResult.any(failures)).toStrictEqual(errors('a', 'b', 'c'));
    expect(await AsyncResult.partition([...failures, ...values])).toStrictEqual({
      values: [1, 2, 3],
      errors: ['a', 'b', 'c'],
    });
    expect(await AsyncMaybe.all([later(some(1)), AsyncMaybe.some(2)])).toStrictEqual(some([1, 2]));
  });

  it.each<(group: never) => PromiseLike<unknown>>([
    AsyncResult.all,
    AsyncResult.collect,
    AsyncResult.any,
    AsyncResult.partition,
    AsyncMaybe.all,
    AsyncMaybe.any,
  ])('reject %p as soon as one rejects', async (combine) => {
    await expect(Promise.resolve(combine(untyped([forever, reject()])))).rejects.toBe(bug);
  });
});
