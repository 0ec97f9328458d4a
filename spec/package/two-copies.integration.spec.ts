import { describe, expect, test } from '@jest/globals';
import type * as twotrack from 'twotrack';
import { builtCopies } from '../support/built.js';

const { esm, cjs } = await builtCopies<typeof twotrack>('index');

test('the two builds are separate copies', () => {
  expect(esm.Result).not.toBe(cjs.Result);
});

describe.each([
  ['ESM', 'CJS', esm, cjs],
  ['CJS', 'ESM', cjs, esm],
])('the %s copy, given values from the %s copy', (_ours, _theirs, ours, theirs) => {
  const { Result, Maybe, AsyncResult, AsyncMaybe, Fault, NotFoundError, UnwrapError } = ours;
  const classes = { Result, Maybe, AsyncResult, AsyncMaybe, Fault, NotFoundError, UnwrapError };
  const classesOf = (value: unknown) =>
    Object.entries(classes).flatMap(([name, type]) => (value instanceof type ? [name] : []));

  test('recognises each with instanceof, and as nothing else', () => {
    expect(classesOf(theirs.Result.ok(1))).toEqual(['Result']);
    expect(classesOf(theirs.Result.err('no'))).toEqual(['Result']);
    expect(classesOf(theirs.Maybe.some(1))).toEqual(['Maybe']);
    expect(classesOf(theirs.Maybe.none())).toEqual(['Maybe']);
    expect(classesOf(theirs.AsyncResult.ok(1))).toEqual(['AsyncResult']);
    expect(classesOf(theirs.Maybe.some(1).toAsync())).toEqual(['AsyncMaybe']);
    expect(classesOf(new theirs.NotFoundError('gone'))).toEqual(['Fault', 'NotFoundError']);
    expect(classesOf(new theirs.ConflictError('taken'))).toEqual(['Fault']);
    expect(() => theirs.Result.err('no').unwrap()).toThrow(UnwrapError);
  });

  test('recognises each with its guard', () => {
    const values = [
      theirs.Result.ok(1),
      theirs.Maybe.some(1),
      new theirs.NotFoundError('gone'),
      new theirs.ConflictError('taken'),
    ];

    expect(values.map((value) => Result.isResult(value))).toEqual([true, false, false, false]);
    expect(values.map((value) => Maybe.isMaybe(value))).toEqual([false, true, false, false]);
    expect(values.map((value) => NotFoundError.is(value))).toEqual([false, false, true, false]);
  });

  test('chains and combines them', async () => {
    expect(Result.ok(1).andThen((n) => theirs.Result.ok(n + 1)).value).toBe(2);
    expect(Maybe.some(1).andThen(() => theirs.Maybe.none()).isNone).toBe(true);
    expect(Result.all([theirs.Result.ok(1), Result.ok(2)]).value).toEqual([1, 2]);
    expect((await AsyncResult.ok(1).andThen((n) => theirs.AsyncResult.ok(n + 1))).value).toBe(2);
    expect((await AsyncResult.ok(1).andThen(() => theirs.Result.err('no'))).error).toBe('no');
    expect(
      (
        await Maybe.some(1)
          .toAsync()
          .andThen((n) => theirs.Maybe.some(n + 1).toAsync())
      ).value,
    ).toBe(2);
  });

  test('takes them in yield* and return', async () => {
    const sum = Result.fn(function* (isOk: boolean) {
      return theirs.Result.ok(1 + (yield* theirs.Result.okIf(isOk, 2, 'no')));
    });
    const asyncSum = AsyncResult.fn(function* (isOk: boolean) {
      return (
        (yield* theirs.AsyncResult.ok(1)) + (yield* theirs.Result.okIf(isOk, 2, 'no').toAsync())
      );
    });
    const absent = Maybe.gen(function* () {
      return [yield* theirs.Maybe.some(1), yield* theirs.Maybe.none()];
    });

    expect([sum(true).value, sum(false).error]).toEqual([3, 'no']);
    expect([(await asyncSum(true)).value, (await asyncSum(false)).error]).toEqual([3, 'no']);
    expect(absent.isNone).toBe(true);
  });
});
