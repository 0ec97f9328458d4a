import { describe, expect, it, jest } from '@jest/globals';
import { AsyncResult, Maybe, Result, UnexpectedError } from 'twotrack';
import { bug, crash, err, ok, thrownBy, untyped } from '../fixtures.js';

const sides = ({ isOk, isErr, value, error }: Result<unknown, unknown>) => [
  isOk,
  isErr,
  value,
  error,
];

describe('ok and err', () => {
  it.each([1, 0, '', false, NaN, null, undefined])('holds %p on either track', (payload) => {
    expect(sides(Result.ok(payload))).toStrictEqual([true, false, payload, undefined]);
    expect(sides(Result.err(payload))).toStrictEqual([false, true, undefined, payload]);
  });

  it('makes the unit result', () => {
    expect(sides(Result.ok())).toStrictEqual([true, false, undefined, undefined]);
  });

  it('treats Result.err(undefined) as an error everywhere', async () => {
    const failed = Result.err(undefined);
    const generated = function* () {
      yield* failed;
      return 1;
    };
    expect(failed.map(crash).unwrapOr('fallback')).toBe('fallback');
    expect(Result.all([ok(1), failed])).toBe(failed);
    expect(Result.collect([failed])).toStrictEqual(Result.err([undefined]));
    expect(Result.gen(generated)).toBe(failed);
    expect(await AsyncResult.gen(generated)).toBe(failed);
    expect(await AsyncResult.all([ok(1), failed])).toBe(failed);
    expect(await AsyncResult.traverse([1], () => failed)).toBe(failed);
  });

  it('stores the payload and nothing else', () => {
    expect(Reflect.ownKeys(Result.ok(1))).toEqual(['value']);
    expect(Reflect.ownKeys(Result.err(1))).toEqual(['error']);
  });

  it('keeps a function as the error', () => {
    expect(Result.err(crash).error).toBe(crash);
  });
});

describe('okIf and fromNullable', () => {
  it('follows the condition, and builds the error on demand', () => {
    expect(Result.okIf(true, 1, crash)).toStrictEqual(ok(1));
    expect(Result.okIf(false, 1, 'no')).toStrictEqual(err('no'));
    expect(Result.okIf(false, 1, () => 'built')).toStrictEqual(err('built'));
  });

  it.each([0, '', false, NaN])('takes %p for a value', (value) => {
    expect(Result.fromNullable(value, crash)).toStrictEqual(ok(value));
  });

  it.each([null, undefined])('fails for %p', (value) => {
    expect(Result.fromNullable(value, 'no')).toStrictEqual(err('no'));
    expect(Result.fromNullable(value, () => 'built')).toStrictEqual(err('built'));
  });
});

type Catcher = (work: () => number, onThrow?: (thrown: unknown) => unknown) => unknown;

describe.each<[string, Catcher]>([
  ['try', (work, onThrow) => Result.try(work, onThrow)],
  ['wrap', (work, onThrow) => Result.wrap(work, onThrow)()],
  ['mapTry', (work, onThrow) => ok(0).mapTry(work, onThrow)],
])('%s', (_name, attempt) => {
  it('gives the answer', () => {
    expect(attempt(() => 1, crash)).toStrictEqual(ok(1));
  });

  it('makes a throw the cause of an UnexpectedError', () => {
    const { error } = attempt(crash) as Result<never, UnexpectedError>;
    expect(error).toBeInstanceOf(UnexpectedError);
    expect(error?.message).toBe('Unexpected exception');
    expect(error?.cause).toBe(bug);
  });

  it('maps a throw with onThrow', () => {
    expect(attempt(crash, (thrown) => [thrown])).toStrictEqual(Result.err([bug]));
  });

  it('lets a throw in onThrow propagate', () => {
    expect(thrownBy(() => attempt(() => JSON.parse('{') as number, crash))).toBe(bug);
  });

  it('refuses an async function, pointing to AsyncResult', () => {
    const refused = () =>
      attempt(
        untyped(() => Promise.resolve(1)),
        crash,
      );
    expect(refused).toThrow(TypeError);
    expect(refused).toThrow('use AsyncResult');
  });
});

describe('try and wrap', () => {
  it.each([null, undefined, { then: 'not a function' }])('takes %p for sync', (value) => {
    expect(Result.try(() => value as unknown)).toStrictEqual(ok(value));
  });

  it('passes on the arguments and this, and calls nothing early', () => {
    const work = jest.fn((left: number, right: number) => left - right);
    const owner = { subtract: Result.wrap(work) };
    expect(work).not.toHaveBeenCalled();
    expect(owner.subtract(5, 3)).toStrictEqual(ok(2));
    expect(work.mock.contexts[0]).toBe(owner);
  });
});

describe('recognising', () => {
  it.each<[string, unknown, boolean]>([
    ['an Ok', ok(1), true],
    ['an Err', err('no'), true],
    ['a look-alike', { isOk: true, isErr: false, value: 1 }, false],
    ['a Maybe', Maybe.some(1), false],
    ['an AsyncResult', AsyncResult.ok(1), false],
    ['null', null, false],
    ['undefined', undefined, false],
  ])('%s', (_name, value, expected) => {
    expect(Result.isResult(value)).toBe(expected);
    expect(value instanceof Result).toBe(expected);
  });
});
