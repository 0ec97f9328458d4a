import { setImmediate as tick } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import { AsyncResult, Result } from 'twotrack';
import { Operation } from 'twotrack/operation';

const bug = new Error('bug');
const crash = (): never => {
  throw bug;
};
const start = Operation.start().toAsync();
const failed = start.withError('first');

it('has every method but those that convert', () => {
  const methods = Object.entries(
    Object.getOwnPropertyDescriptors(Object.getPrototypeOf(Operation.start())),
  ).map(([name]) => name);
  const internal = ['add', 'change'];
  expect(methods.filter((name) => !(name in start) && !internal.includes(name))).toEqual([
    'toAsync',
    'toJSON',
    'toEnvelope',
  ]);
});

it('awaits conditions, errors and outcomes in every form', async () => {
  const { errors } = await start
    .successIf(false, 'a')
    .successIf(tick(false), tick('b'))
    .successIf(() => tick(true), crash)
    .failureIf(
      () => tick(true),
      () => tick('c'),
    )
    .failureIf(() => tick(false), crash)
    .include(Result.err('d'))
    .include(tick(Result.err('e')))
    .include(() => AsyncResult.err('f'))
    .include(failed);
  expect(errors).toEqual(['a', 'b', 'c', 'd', 'e', 'f', 'first']);
});

it('gives the value to the "and" checks, and skips them after an error', async () => {
  const five = start.withValue(tick(5));
  expect(
    (
      await five
        .andSuccessIf(
          (n) => tick(n > 9),
          (n) => tick(n),
        )
        .andSuccessIf(crash, crash)
    ).errors,
  ).toEqual([5]);
  expect(
    (await five.andFailureIf((n) => tick(n < 9), 'low').andFailureIf(crash, crash)).errors,
  ).toEqual(['low']);
  expect(
    (
      await five
        .andInclude((n) => AsyncResult.err(n))
        .andInclude(crash)
        .map(crash)
        .andThen(crash)
        .tap(crash)
    ).errors,
  ).toEqual([5]);
});

it('ends as the sync chain would', async () => {
  const sync = Operation.start()
    .withValue(4)
    .withSuccess('s', { a: 1 })
    .withMessageOnSuccess('yes')
    .withMessageOnFailure('no')
    .withStatus(201)
    .withProp('a', 1);
  const twin = start
    .withValue(1)
    .withSuccess('s', { a: 1 })
    .withMessage('?')
    .withMessageOnSuccess('yes', { overwrite: true })
    .withMessageOnFailure('no', { overwrite: true })
    .withStatus(201)
    .withProp('a', 1)
    .map((n) => tick(n + 1))
    .andThen((n) => AsyncResult.ok(n * 2));
  expect(await twin).toStrictEqual(sync);
  expect(await twin.withError('x')).toStrictEqual(sync.withError('x'));
});

it('runs steps one after another, and waits for effects', async () => {
  const seen: unknown[] = [];
  const slowly = (what: unknown) => tick().then(() => seen.push(what) > 0);
  await start
    .withValue(1)
    .tap(slowly)
    .tapErr(crash)
    .failureIf(() => seen.length === 1, 'no')
    .tapErr(slowly)
    .successIf(() => slowly('last'), crash);
  expect(seen).toEqual([1, ['no'], 'last']);
});

it('leaves the chain', async () => {
  expect(await failed.hasError('first')).toBe(true);
  expect(await failed.match(crash, (errors) => errors)).toEqual(['first']);
  expect(await failed.matchFirst(crash, { first: () => 1 })).toBe(1);
  expect(await failed.toResult().mapErr((errors) => errors.length)).toEqual(Result.err(1));
  expect(failed.toPromise()).toBeInstanceOf(Promise);
});

it('rejects for a throw, a rejection or a step that gives no outcome', async () => {
  await expect(start.successIf(crash, 'no').toPromise()).rejects.toBe(bug);
  await expect(
    start
      .tap(() => tick())
      .include(Promise.reject(bug))
      .toPromise(),
  ).rejects.toBe(bug);
  await expect(start.andThen(() => tick(1) as never).toPromise()).rejects.toThrow(
    'Expected a Result or an Operation, got 1',
  );
});
