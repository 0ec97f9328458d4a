import { describe, expect, it, jest } from '@jest/globals';
import { AsyncMaybe, UnwrapError, type Maybe } from 'twotrack';
import { bug, crash, err, later, none, ok, some, untyped } from '../fixtures.js';

type Subject = Maybe<number>;
type Row = [name: string, call: (maybe: Subject) => unknown, onSome: unknown, onNone: unknown];

const two = some(2);

// An AsyncMaybe has the same methods under the same names, so each row checks both.
describe.each([
  ['Maybe', (maybe: Subject) => maybe],
  ['AsyncMaybe', (maybe: Subject): Subject => untyped(maybe.toAsync())],
])('%s', (_kind, lift) => {
  it.each<Row>([
    ['map', (maybe) => maybe.map((value) => value * 3), some(6), none],
    ['map to 0', (maybe) => maybe.map(() => 0), some(0), none],
    ['map to null', (maybe) => maybe.map(() => null), none, none],
    ['map to undefined', (maybe) => maybe.map(() => undefined), none, none],
    ['andThen', (maybe) => maybe.andThen((value) => some(value * 3)), some(6), none],
    ['andThen None', (maybe) => maybe.andThen(() => none), none, none],
    ['filter that holds', (maybe) => maybe.filter((value) => value === 2), two, none],
    ['filter that fails', (maybe) => maybe.filter(() => false), none, none],
    ['and a Some', (maybe) => maybe.and(some(3)), some(3), none],
    ['and None', (maybe) => maybe.and(none), none, none],
    ['or a Some', (maybe) => maybe.or(some(3)), two, some(3)],
    ['or None', (maybe) => maybe.or(none), two, none],
    ['orElse', (maybe) => maybe.orElse(() => some(3)), two, some(3)],
    ['xor a Some', (maybe) => maybe.xor(some(3)), none, some(3)],
    ['xor None', (maybe) => maybe.xor(none), two, none],
    ['zip', (maybe) => maybe.zip(some(3)), some([2, 3]), none],
    ['zip None', (maybe) => maybe.zip(none, crash), none, none],
    [
      'zip and combine',
      (maybe) => maybe.zip(some(3), (left, right) => left - right),
      some(-1),
      none,
    ],
    ['zip to null', (maybe) => maybe.zip(some(3), () => null), none, none],
    ['flatten', (maybe) => maybe.map(some).flatten(), two, none],
    ['flatten None', (maybe) => maybe.map(() => none).flatten(), none, none],
    ['flatten one level', (maybe) => maybe.map(some).map(some).flatten(), some(two), none],
    ['pipe', (maybe) => maybe.pipe((piped) => [piped === maybe]), [true], [true]],
    ['match', (maybe) => maybe.match(String, () => 0), '2', 0],
    ['unwrapOr', (maybe) => maybe.unwrapOr(0), 2, 0],
    ['unwrapOrElse', (maybe) => maybe.unwrapOrElse(() => 0), 2, 0],
    ['contains', (maybe) => maybe.contains(2), true, false],
    ['contains another', (maybe) => maybe.contains(3), false, false],
    ['contains undefined', (maybe) => maybe.contains(untyped(undefined)), false, false],
    ['contains NaN', (maybe) => maybe.map(() => NaN).contains(NaN), true, false],
    ['isSomeAnd that holds', (maybe) => maybe.isSomeAnd((value) => value === 2), true, false],
    ['isSomeAnd that fails', (maybe) => maybe.isSomeAnd(() => false), false, false],
    ['isNoneOr that holds', (maybe) => maybe.isNoneOr((value) => value === 2), true, true],
    ['isNoneOr that fails', (maybe) => maybe.isNoneOr(() => false), false, true],
    ['okOr', (maybe) => maybe.okOr('no'), ok(2), err('no')],
    ['okOr on demand', (maybe) => maybe.okOr(() => 'built'), ok(2), err('built')],
    ['transpose an Ok', (maybe) => maybe.map(ok).transpose(), ok(two), ok(none)],
    ['transpose Ok(null)', (maybe) => maybe.map(() => ok(null)).transpose(), ok(none), ok(none)],
    ['transpose an Err', (maybe) => maybe.map(() => err('no')).transpose(), err('no'), ok(none)],
    ['toArray', (maybe) => maybe.toArray(), [2], []],
    ['toNullable', (maybe) => maybe.toNullable(), 2, null],
  ])('%s', async (_name, call, onSome, onNone) => {
    expect(await call(lift(Object.freeze(some(2))))).toStrictEqual(onSome);
    expect(await call(lift(none))).toStrictEqual(onNone);
  });

  it.each([
    ['tap', [[2]], []],
    ['tapNone', [], [[]]],
  ] as const)('%s runs its effect and ignores the answer', async (name, onSome, onNone) => {
    for (const [maybe, calls] of [
      [two, onSome],
      [none, onNone],
    ] as const) {
      const effect = jest.fn(() => some('ignored'));
      expect(await Promise.resolve(lift(maybe)[name](effect))).toStrictEqual(maybe);
      expect(effect.mock.calls).toEqual(calls);
    }
  });

  it.each<[string, (maybe: Subject) => unknown]>([
    ['Expected a Some: None', (maybe) => maybe.unwrap()],
    ['Why: None', (maybe) => maybe.expect('Why')],
  ])('unwraps, or throws the UnwrapError %s', async (message, call) => {
    expect(await call(lift(two))).toBe(2);
    const failure = Promise.resolve().then(() => call(lift(none)));
    await expect(failure).rejects.toThrow(UnwrapError);
    await expect(failure).rejects.toHaveProperty('message', message);
  });

  it.each<[string, Subject, (maybe: Subject) => unknown]>([
    ['map', two, (maybe) => maybe.map(crash)],
    ['andThen', two, (maybe) => maybe.andThen(crash)],
    ['filter', two, (maybe) => maybe.filter(crash)],
    ['tap', two, (maybe) => maybe.tap(crash)],
    ['orElse', none, (maybe) => maybe.orElse(crash)],
    ['tapNone', none, (maybe) => maybe.tapNone(crash)],
    ['okOr', none, (maybe) => maybe.okOr(crash)],
    ['unwrapOrElse', none, (maybe) => maybe.unwrapOrElse(crash)],
  ])('calls back from %s on one track, and lets a throw propagate', async (_name, maybe, call) => {
    await expect(Promise.resolve().then(() => call(lift(maybe)))).rejects.toBe(bug);
    expect(await call(lift(maybe.xor(two)))).toBeDefined();
  });
});

describe('going async', () => {
  it.each<Row>([
    ['toAsync', (maybe) => maybe.toAsync(), two, none],
    ['mapAsync', (maybe) => maybe.mapAsync((value) => later(value * 3)), some(6), none],
    ['mapAsync to null', (maybe) => maybe.mapAsync(() => later(null)), none, none],
    ['andThenAsync', (maybe) => maybe.andThenAsync((value) => later(some(-value))), some(-2), none],
    ['orElseAsync', (maybe) => maybe.orElseAsync(() => later(some(3))), two, some(3)],
  ])('%s', async (_name, call, onSome, onNone) => {
    expect(call(two)).toBeInstanceOf(AsyncMaybe);
    expect(call(none)).toBeInstanceOf(AsyncMaybe);
    expect([await call(two), await call(none)]).toStrictEqual([onSome, onNone]);
  });
});
