import { describe, expect, it, jest } from '@jest/globals';
import { AsyncMaybe, AsyncResult, Result, UnexpectedError } from 'twotrack';
import { bug, crash, err, later, none, ok, reject, some } from '../fixtures.js';

type Row = [name: string, create: () => unknown, expected: unknown];

describe('AsyncResult', () => {
  it.each<Row>([
    ['ok of nothing', () => AsyncResult.ok(), ok(undefined)],
    ['ok', () => AsyncResult.ok(1), ok(1)],
    ['ok of a promise', () => AsyncResult.ok(later(1)), ok(1)],
    ['err', () => AsyncResult.err('no'), err('no')],
    ['err of a promise', () => AsyncResult.err(later('no')), err('no')],
    ['from a Result', () => AsyncResult.from(err('no')), err('no')],
    ['from a promise', () => AsyncResult.from(later(ok(1))), ok(1)],
    ['from an AsyncResult', () => AsyncResult.from(AsyncResult.ok(1)), ok(1)],
    ['from a function', () => AsyncResult.from(() => ok(1)), ok(1)],
    ['from an async function', () => AsyncResult.from(() => later(err('no'))), err('no')],
    ['fromPromise', () => AsyncResult.fromPromise(later(1), crash), ok(1)],
    ['try', () => AsyncResult.try(() => 1, crash), ok(1)],
    ['try an async function', () => AsyncResult.try(() => later(1), crash), ok(1)],
  ])('%s', async (_name, create, expected) => {
    expect(create()).toBeInstanceOf(AsyncResult);
    expect(create()).not.toBeInstanceOf(AsyncMaybe);
    expect(await create()).toStrictEqual(expected);
  });

  describe.each<
    [string, (onThrow?: (thrown: unknown) => unknown) => AsyncResult<unknown, unknown>]
  >([
    ['fromPromise', (onThrow) => AsyncResult.fromPromise(reject(), onThrow)],
    ['try with a throw', (onThrow) => AsyncResult.try(crash, onThrow)],
    ['try with a rejection', (onThrow) => AsyncResult.try(reject, onThrow)],
    ['wrap with a throw', (onThrow) => AsyncResult.wrap(crash, onThrow)()],
    ['wrap with a rejection', (onThrow) => AsyncResult.wrap(reject, onThrow)()],
    ['mapTry with a rejection', (onThrow) => AsyncResult.ok().mapTry(reject, onThrow)],
  ])('%s', (_name, attempt) => {
    it('gives an UnexpectedError by default', async () => {
      const { error } = await attempt();
      expect(error).toBeInstanceOf(UnexpectedError);
      expect((error as UnexpectedError).cause).toBe(bug);
    });

    it('maps what was thrown, sync or async', async () => {
      expect(await attempt((thrown) => [thrown])).toStrictEqual(Result.err([bug]));
      expect(await attempt((thrown) => later([thrown]))).toStrictEqual(Result.err([bug]));
    });

    it('rejects when the mapping throws', async () => {
      await expect(attempt(() => JSON.parse('{')).toPromise()).rejects.toThrow('JSON');
    });
  });

  it('wraps a function, passing on the arguments and this', async () => {
    const work = jest.fn((left: number, right: number) => later(left - right));
    const owner = { subtract: AsyncResult.wrap(work) };
    expect(await owner.subtract(5, 3)).toStrictEqual(ok(2));
    expect(work.mock.contexts[0]).toBe(owner);
  });

  it('starts work at once and only once, however often it has before', async () => {
    for (let round = 0; round < 300; round++) {
      const work = jest.fn(crash);
      const result = AsyncResult.try(work, String);
      expect(work).toHaveBeenCalledTimes(1);
      expect(await result).toBe(await result);
      expect(work).toHaveBeenCalledTimes(1);
    }
  });
});

describe('AsyncMaybe', () => {
  it.each<Row>([
    ['some', () => AsyncMaybe.some(0), some(0)],
    ['some of a promise', () => AsyncMaybe.some(later(1)), some(1)],
    ['none', () => AsyncMaybe.none(), none],
    ['from a value', () => AsyncMaybe.from(0), some(0)],
    ['from null', () => AsyncMaybe.from(null), none],
    ['from a Maybe', () => AsyncMaybe.from(some(1)), some(1)],
    ['from a promise of a value', () => AsyncMaybe.from(later(1)), some(1)],
    ['from a promise of a Maybe', () => AsyncMaybe.from(later(none)), none],
    ['from an AsyncMaybe', () => AsyncMaybe.from(AsyncMaybe.some(1)), some(1)],
    ['from a function', () => AsyncMaybe.from(() => later(1)), some(1)],
    ['when', () => AsyncMaybe.when(true, () => later(1)), some(1)],
    ['when, with null', () => AsyncMaybe.when(true, () => later(null)), none],
    ['when not', () => AsyncMaybe.when(false, crash), none],
    ['when, later', () => AsyncMaybe.when(later(true), () => 1), some(1)],
    ['when not, later', () => AsyncMaybe.when(later(false), crash), none],
    ['fromPromise', () => AsyncMaybe.fromPromise(later(1)), some(1)],
    ['fromPromise of null', () => AsyncMaybe.fromPromise(later(null)), none],
    ['fromPromise that rejects', () => AsyncMaybe.fromPromise(reject()), none],
    ['try', () => AsyncMaybe.try(() => later(1)), some(1)],
    ['try with a throw', () => AsyncMaybe.try(crash), none],
    ['try with a rejection', () => AsyncMaybe.try(reject), none],
  ])('%s', async (_name, create, expected) => {
    expect(create()).toBeInstanceOf(AsyncMaybe);
    expect(create()).not.toBeInstanceOf(AsyncResult);
    expect(await create()).toStrictEqual(expected);
  });

  it('rejects when some is promised null', async () => {
    await expect(AsyncMaybe.some(later(null)).toPromise()).rejects.toThrow(TypeError);
  });
});

it('gives a native promise from toPromise', async () => {
  const promises = [AsyncResult.ok(1).toPromise(), AsyncMaybe.some(1).toPromise()];
  for (const promise of promises) expect(promise).toBeInstanceOf(Promise);
  expect(await Promise.all(promises)).toStrictEqual([ok(1), some(1)]);
});

it('`then` without a callback passes the outcome on', async () => {
  expect(await AsyncResult.ok(1).then(null)).toEqual(Result.ok(1));
});
