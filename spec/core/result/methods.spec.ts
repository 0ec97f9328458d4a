import { describe, expect, it, jest } from '@jest/globals';
import { AsyncResult, ConflictError, NotFoundError, Result, UnwrapError } from 'twotrack';
import { bug, crash, err, later, none, ok, some, thrownBy, untyped } from '../fixtures.js';

type Subject = Result<number, string>;
type Row = [name: string, call: (result: Subject) => unknown, onOk: unknown, onErr: unknown];

const two = ok(2);
const failed = err('no');

// An AsyncResult has the same methods under the same names, so each row checks both.
const shared: Row[] = [
  ['map', (result) => result.map((value) => value * 3), ok(6), failed],
  ['map to undefined', (result) => result.map(() => undefined), ok(undefined), failed],
  ['map to a Result', (result) => result.map(ok), ok(two), failed],
  ['mapErr', (result) => result.mapErr((error) => `${error}!`), two, err('no!')],
  ['mapTry', (result) => result.mapTry((value) => value * 3), ok(6), failed],
  ['mapTry that throws', (result) => result.mapTry(crash, String), err('Error: bug'), failed],
  ['andThen', (result) => result.andThen((value) => ok(value * 3)), ok(6), failed],
  ['andThen that fails', (result) => result.andThen(() => err('next')), err('next'), failed],
  ['orElse', (result) => result.orElse((error) => ok(error)), two, ok('no')],
  ['orElse that fails', (result) => result.orElse(() => err('next')), two, err('next')],
  ['recover', (result) => result.recover({ no: (error) => ok(error) }), two, ok('no')],
  ['recover another code', (result) => result.recover({ other: crash }), two, failed],
  ['recover the rest', (result) => result.recover({ _: () => err('next') }), two, err('next')],
  ['and an Ok', (result) => result.and(ok(3)), ok(3), failed],
  ['and an Err', (result) => result.and(err('next')), err('next'), failed],
  ['or an Ok', (result) => result.or(ok(3)), two, ok(3)],
  ['or an Err', (result) => result.or(err('next')), two, err('next')],
  ['ensure that holds', (result) => result.ensure((value) => value === 2, crash), two, failed],
  ['ensure that fails', (result) => result.ensure(() => false, 'small'), err('small'), failed],
  ['ensure on demand', (result) => result.ensure(() => false, String), err('2'), failed],
  ['check', (result) => result.check(() => ok(3)), two, failed],
  ['check that fails', (result) => result.check((value) => err(`${value}`)), err('2'), failed],
  ['zip', (result) => result.zip(ok(3)), ok([2, 3]), failed],
  ['zip an Err', (result) => result.zip(err('next'), crash), err('next'), failed],
  ['zip and combine', (result) => result.zip(ok(3), (left, right) => left - right), ok(-1), failed],
  ['flatten', (result) => result.map(ok).flatten(), two, failed],
  ['flatten an Err', (result) => result.map(() => err('inner')).flatten(), err('inner'), failed],
  ['flatten one level', (result) => result.map(ok).map(ok).flatten(), ok(two), failed],
  ['pipe', (result) => result.pipe((piped) => [piped === result]), [true], [true]],
  ['match', (result) => result.match(String, (error) => [error]), '2', ['no']],
  [
    'match by code',
    (result) => result.match(String, { no: (error) => [error], _: crash }),
    '2',
    ['no'],
  ],
  ['match the rest', (result) => result.match(String, { other: crash, _: () => 0 }), '2', 0],
  ['unwrapOr', (result) => result.unwrapOr(0), 2, 0],
  ['unwrapOr a function', (result) => result.unwrapOr(crash), 2, crash],
  ['unwrapOrElse', (result) => result.unwrapOrElse((error) => [error]), 2, ['no']],
  ['contains', (result) => result.contains(2), true, false],
  ['contains another', (result) => result.contains(3), false, false],
  ['contains undefined', (result) => result.contains(untyped(undefined)), false, false],
  ['contains NaN', (result) => result.map(() => NaN).contains(NaN), true, false],
  ['contains -0', (result) => result.map(() => 0).contains(-0), true, false],
  ['contains a copy', (result) => result.map((value) => [value]).contains([2]), false, false],
  ['containsErr', (result) => result.containsErr('no'), false, true],
  ['containsErr another', (result) => result.containsErr('other'), false, false],
  ['containsErr undefined', (result) => result.containsErr(untyped(undefined)), false, false],
  ['containsErr NaN', (result) => result.mapErr(() => NaN).containsErr(NaN), false, true],
  ['toMaybe', (result) => result.toMaybe(), some(2), none],
  ['toMaybe of null', (result) => result.map(() => null).toMaybe(), none, none],
  ['errToMaybe', (result) => result.errToMaybe(), none, some('no')],
  ['errToMaybe of null', (result) => result.mapErr(() => null).errToMaybe(), none, none],
  ['transpose a Some', (result) => result.map(some).transpose(), some(two), some(failed)],
  ['transpose None', (result) => result.map(() => none).transpose(), none, some(failed)],
  ['toArray', (result) => result.toArray(), [2], []],
];

describe.each([
  ['Result', (result: Subject) => result],
  ['AsyncResult', (result: Subject): Subject => untyped(result.toAsync())],
])('%s', (_kind, lift) => {
  /** What a call throws, or rejects with. */
  const failureOf = (call: () => unknown) =>
    Promise.resolve()
      .then(call)
      .then(crash, (thrown: unknown) => thrown);

  it.each(shared)('%s', async (_name, call, onOk, onErr) => {
    expect(await call(lift(ok(2)))).toStrictEqual(onOk);
    expect(await call(lift(err('no')))).toStrictEqual(onErr);
  });

  it.each([
    ['tap', [[2]], []],
    ['tapErr', [], [['no']]],
    ['finally', [[]], [[]]],
  ] as const)('%s runs its effect and ignores the answer', async (name, onOk, onErr) => {
    for (const [result, calls] of [
      [two, onOk],
      [failed, onErr],
    ] as const) {
      const effect = jest.fn(() => err('ignored'));
      expect(await Promise.resolve(lift(result)[name](effect))).toStrictEqual(result);
      expect(effect.mock.calls).toEqual(calls);
    }
  });

  it('unwraps the side that is there', async () => {
    const [success, failure] = [lift(two), lift(failed)];
    const values: unknown[] = [success.unwrap(), success.expect('Why'), success.orThrow()];
    const errors: unknown[] = [failure.unwrapErr(), failure.expectErr('Why')];
    expect(await Promise.all([...values, ...errors])).toEqual([2, 2, 2, 'no', 'no']);
  });

  it.each<[string, () => unknown, unknown]>([
    ['Expected an Ok: Err("no")', () => lift(failed).unwrap(), 'no'],
    ['Why: Err("no")', () => lift(failed).expect('Why'), 'no'],
    ['Expected an Err: Ok(2)', () => lift(two).unwrapErr(), 2],
    ['Why: Ok(2)', () => lift(two).expectErr('Why'), 2],
  ])('throws the UnwrapError %s', async (message, call, cause) => {
    const thrown = await failureOf(call);
    expect(thrown).toBeInstanceOf(UnwrapError);
    expect(thrown).toMatchObject({ name: 'UnwrapError', message });
    expect(thrown).toHaveProperty('cause', cause);
  });

  it('throws the error itself from orThrow', async () => {
    expect(await failureOf(() => lift(failed).orThrow())).toBe('no');
  });

  it.each<[string, Subject, (result: Subject) => unknown]>([
    ['map', two, (result) => result.map(crash)],
    ['mapErr', failed, (result) => result.mapErr(crash)],
    ['andThen', two, (result) => result.andThen(crash)],
    ['orElse', failed, (result) => result.orElse(crash)],
    ['recover', failed, (result) => result.recover({ no: crash })],
    ['ensure', two, (result) => result.ensure(crash, 'no')],
    ['check', two, (result) => result.check(crash)],
    ['tap', two, (result) => result.tap(crash)],
    ['tapErr', failed, (result) => result.tapErr(crash)],
    ['finally', failed, (result) => result.finally(crash)],
    ['zip', two, (result) => result.zip(two, crash)],
    ['match', two, (result) => result.match(crash, String)],
    ['unwrapOrElse', failed, (result) => result.unwrapOrElse(crash)],
  ])('lets a throw in %s propagate', async (_name, result, call) => {
    expect(await failureOf(() => call(lift(result)))).toBe(bug);
  });
});

describe('UnwrapError', () => {
  it('is a real error whose stack reaches the caller', () => {
    const thrown = thrownBy(() => failed.unwrap()) as Error;
    expect(thrown).toBeInstanceOf(Error);
    expect(thrown.stack).toMatch(/^UnwrapError: [^]*methods\.spec\.ts/);
    expect(bug).not.toBeInstanceOf(UnwrapError);
  });
});

describe('recover', () => {
  it('handles faults by code and leaves the others as they are', () => {
    const recover = (error: NotFoundError | ConflictError) =>
      Result.err(error).recover({ NotFound: (fault) => ok(fault.message) });
    const conflict = new ConflictError();
    expect(recover(new NotFoundError('gone'))).toStrictEqual(ok('gone'));
    expect(recover(conflict).error).toBe(conflict);
  });
});

describe('going async', () => {
  it.each<Row>([
    ['toAsync', (result) => result.toAsync(), two, failed],
    ['mapAsync', (result) => result.mapAsync((value) => later(value * 3)), ok(6), failed],
    ['andThenAsync', (result) => result.andThenAsync((value) => later(ok(-value))), ok(-2), failed],
    ['orElseAsync', (result) => result.orElseAsync((error) => later(ok(error))), two, ok('no')],
  ])('%s', async (_name, call, onOk, onErr) => {
    expect(call(two)).toBeInstanceOf(AsyncResult);
    expect(call(failed)).toBeInstanceOf(AsyncResult);
    expect([await call(two), await call(failed)]).toStrictEqual([onOk, onErr]);
  });
});

it('changes no receiver', async () => {
  for (const [, call, onOk, onErr] of shared) {
    expect(await call(Object.freeze(ok(2)))).toStrictEqual(onOk);
    expect(await call(Object.freeze(err('no')))).toStrictEqual(onErr);
  }
});
