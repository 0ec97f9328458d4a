import { AsyncLocalStorage } from 'node:async_hooks';
import { describe, expect, it, jest } from '@jest/globals';
import { AsyncMaybe, AsyncResult } from 'twotrack';
import {
  bug,
  crash,
  deferred,
  err,
  forever,
  later,
  none,
  ok,
  reject,
  settledOrPending,
  some,
  untyped,
} from '../fixtures.js';

type Row = [
  name: string,
  call: (callback: () => never) => PromiseLike<unknown>,
  answer: unknown,
  expected: unknown,
];

const success = ok(2).toAsync();
const failure = err('no').toAsync();
const present = some(2).toAsync();
const absent = none.toAsync();

describe.each<Row>([
  ['AsyncResult.from', (callback) => AsyncResult.from(callback), ok(3), ok(3)],
  ['AsyncResult.traverse', (callback) => AsyncResult.traverse([1], callback), ok(3), ok([3])],
  ['Result#mapAsync', (callback) => ok(2).mapAsync(callback), 3, ok(3)],
  ['Result#andThenAsync', (callback) => ok(2).andThenAsync(callback), ok(3), ok(3)],
  ['Result#orElseAsync', (callback) => err('no').orElseAsync(callback), ok(3), ok(3)],
  ['AsyncResult#map', (callback) => success.map(callback), 3, ok(3)],
  ['AsyncResult#mapErr', (callback) => failure.mapErr(callback), 'next', err('next')],
  ['AsyncResult#andThen', (callback) => success.andThen(callback), ok(3), ok(3)],
  ['AsyncResult#orElse', (callback) => failure.orElse(callback), ok(3), ok(3)],
  ['AsyncResult#recover', (callback) => failure.recover({ no: callback }), ok(3), ok(3)],
  ['AsyncResult#ensure', (callback) => success.ensure(callback, 'small'), false, err('small')],
  [
    'AsyncResult#ensure, error',
    (callback) => success.ensure(() => false, callback),
    'small',
    err('small'),
  ],
  ['AsyncResult#check', (callback) => success.check(callback), err('next'), err('next')],
  ['AsyncResult#tap', (callback) => success.tap(callback), 3, ok(2)],
  ['AsyncResult#tapErr', (callback) => failure.tapErr(callback), 3, err('no')],
  ['AsyncResult#finally', (callback) => success.finally(callback), 3, ok(2)],
  ['AsyncResult#zip', (callback) => success.zip(success, callback), 3, ok(3)],
  ['AsyncResult#match, onOk', (callback) => success.match(callback, String), 3, 3],
  ['AsyncResult#match, onErr', (callback) => failure.match(String, { _: callback }), 3, 3],
  ['AsyncResult#unwrapOrElse', (callback) => failure.unwrapOrElse(callback), 3, 3],
  ['AsyncMaybe.from', (callback) => AsyncMaybe.from(callback), 3, some(3)],
  ['AsyncMaybe.when', (callback) => AsyncMaybe.when(true, callback), 3, some(3)],
  ['AsyncMaybe#map', (callback) => present.map(callback), null, none],
  ['AsyncMaybe#andThen', (callback) => present.andThen(callback), some(3), some(3)],
  ['AsyncMaybe#orElse', (callback) => absent.orElse(callback), some(3), some(3)],
  ['AsyncMaybe#filter', (callback) => present.filter(callback), false, none],
  ['AsyncMaybe#zip', (callback) => present.zip(present, callback), 3, some(3)],
  ['AsyncMaybe#tap', (callback) => present.tap(callback), 3, some(2)],
  ['AsyncMaybe#tapNone', (callback) => absent.tapNone(callback), 3, none],
  ['AsyncMaybe#match', (callback) => absent.match(String, callback), 3, 3],
  ['AsyncMaybe#unwrapOrElse', (callback) => absent.unwrapOrElse(callback), 3, 3],
  ['AsyncMaybe#isSomeAnd', (callback) => present.isSomeAnd(callback), false, false],
  ['AsyncMaybe#isNoneOr', (callback) => present.isNoneOr(callback), false, false],
  ['AsyncMaybe#okOr', (callback) => absent.okOr(callback), 'no', err('no')],
])('the callback of %s', (_name, call, answer, expected) => {
  it('is awaited', async () => {
    const { promise, resolve } = deferred();
    const pending = call(() => untyped(promise));
    expect(await settledOrPending(pending)).toBe('pending');
    resolve(answer);
    expect(await pending).toStrictEqual(expected);
  });

  it('rejects the whole when it throws or rejects', async () => {
    await expect(Promise.resolve(call(crash))).rejects.toBe(bug);
    await expect(Promise.resolve(call(untyped(reject)))).rejects.toBe(bug);
  });

  it('runs in the AsyncLocalStorage context of its caller', async () => {
    const storage = new AsyncLocalStorage<string>();
    const seen: unknown[] = [];
    const callback = () => {
      seen.push(storage.getStore());
      return untyped(later(answer));
    };
    await Promise.all(['first', 'second'].map((store) => storage.run(store, call, callback)));
    storage.disable();
    expect(seen).toEqual(['first', 'second']);
  });
});

it('keeps the AsyncLocalStorage context through generators and concurrent steps', async () => {
  const storage = new AsyncLocalStorage<string>();
  const read = () => ok(storage.getStore());
  const gate = AsyncResult.ok(later(1));
  const request = AsyncResult.fn(function* () {
    yield* gate;
    const steps = AsyncResult.traverse([1, 2, 3], () => gate.andThen(read), { concurrency: 2 });
    return [yield* read(), ...(yield* steps), yield* read()].join('');
  });
  const results = await AsyncResult.all([storage.run('a', request), storage.run('b', request)]);
  storage.disable();
  expect(results).toStrictEqual(ok(['aaaaa', 'bbbbb']));
});

describe('steps and operands', () => {
  it.each<[string, <T>(outcome: T) => T | PromiseLike<T>]>([
    ['a promise', later],
    [
      'a foreign thenable',
      (outcome) => ({ then: (onValue, onReject) => later(outcome).then(onValue, onReject) }),
    ],
  ])('may be %s', async (_name, wrap) => {
    expect(await success.andThen(() => wrap(ok(3)))).toStrictEqual(ok(3));
    expect(await success.map(() => wrap(3))).toStrictEqual(ok(3));
    expect(await success.and(wrap(ok(3)))).toStrictEqual(ok(3));
    expect(await failure.or(wrap(ok(3)))).toStrictEqual(ok(3));
    expect(await success.zip(wrap(ok(3)))).toStrictEqual(ok([2, 3]));
    expect(await failure.unwrapOr(wrap(3))).toBe(3);
    expect(await present.and(wrap(some(3)))).toStrictEqual(some(3));
    expect(await absent.or(wrap(some(3)))).toStrictEqual(some(3));
    expect(await present.xor(wrap(some(3)))).toBe(none);
    expect(await present.zip(wrap(some(3)))).toStrictEqual(some([2, 3]));
  });

  it('may be an AsyncResult or an AsyncMaybe', async () => {
    expect(await success.andThen(() => failure)).toStrictEqual(err('no'));
    expect(await success.check(() => failure)).toStrictEqual(err('no'));
    expect(await failure.orElse(() => success)).toStrictEqual(ok(2));
    expect(await ok(failure).toAsync().flatten()).toStrictEqual(err('no'));
    expect(await present.andThen(() => absent)).toBe(none);
    expect(await absent.orElse(() => present)).toStrictEqual(some(2));
    expect(await some(absent).toAsync().flatten()).toBe(none);
  });

  it('are not awaited when they are not needed', async () => {
    expect(await failure.and(forever).zip(forever)).toStrictEqual(err('no'));
    expect(await success.or(forever).unwrapOr(forever)).toBe(2);
    expect(await absent.and(forever).zip(forever)).toBe(none);
    expect(await present.or(forever).unwrapOr(forever)).toBe(2);
  });

  it('give zip the error from the left, though it arrives last', async () => {
    expect(await AsyncResult.err(later('left')).zip(failure)).toStrictEqual(err('left'));
  });
});

it('carries a rejection past every step but finally', async () => {
  const [skipped, cleanUp] = [jest.fn(() => ok(1)), jest.fn()];
  const chain = success.map(crash).mapTry(skipped).orElse(skipped).tapErr(skipped).finally(cleanUp);
  await expect(chain.unwrapOr(0)).rejects.toBe(bug);
  expect(skipped).not.toHaveBeenCalled();
  expect(cleanUp).toHaveBeenCalledTimes(1);
});
