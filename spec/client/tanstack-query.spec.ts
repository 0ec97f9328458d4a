import { afterEach, describe, expect, it, jest } from '@jest/globals';
import {
  AsyncResult,
  configure,
  NotFoundError,
  Result,
  UnexpectedError,
  type ResultLike,
} from 'twotrack';
import { mutationOf, queryOf } from 'twotrack/client';
import { bug, crash, reject, untyped } from '../core/fixtures.js';

afterEach(() => {
  configure({ rethrow: undefined });
});

describe.each<
  [string, (fn: (given: unknown) => ResultLike) => (given: unknown) => Promise<unknown>]
>([
  ['queryOf', (fn) => queryOf(fn).queryFn],
  ['mutationOf', (fn) => mutationOf(fn).mutationFn],
])('%s', (_name, wrap) => {
  it('resolves with the value, and passes on only its first argument', async () => {
    const fn = jest.fn((given: unknown) => AsyncResult.ok([given]));
    expect(await Reflect.apply(wrap(fn), undefined, ['first', 'second'])).toEqual(['first']);
    expect(fn.mock.calls).toEqual([['first']]);
  });

  it.each([new NotFoundError(), 'gone'])('rejects with the error %s', async (error) => {
    await expect(wrap(() => Result.err(error))(1)).rejects.toBe(error);
  });

  it.each([crash, reject])('rejects with an UnexpectedError for a throw', async (fn) => {
    const thrown = await wrap(fn)(1).catch((error: unknown) => error);
    expect(thrown).toBeInstanceOf(UnexpectedError);
    expect(thrown).toHaveProperty('cause', bug);
  });

  it('rejects with an UnexpectedError for what is no Result', async () => {
    await expect(wrap(() => untyped(7))(1)).rejects.toBeInstanceOf(UnexpectedError);
  });

  it('lets the configured rethrow pass a throw on', async () => {
    configure({
      rethrow: (thrown) => {
        throw thrown;
      },
    });
    await expect(wrap(crash)(1)).rejects.toBe(bug);
  });
});

it('sets no option but the function', () => {
  const work = () => Result.ok();
  expect(Object.keys({ ...queryOf(work), ...mutationOf(work) })).toEqual(['queryFn', 'mutationFn']);
});
