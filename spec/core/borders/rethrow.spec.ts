import { afterEach, beforeEach, expect, it, jest } from '@jest/globals';
import { AsyncMaybe, AsyncResult, configure, Maybe, Result } from 'twotrack';
import { createClient } from 'twotrack/client';
import { parseJson } from 'twotrack/parse';
import { Saga } from 'twotrack/resilience';
import { bug, ok } from '../fixtures.js';

const redirect = new Error('redirect');
const rethrow = jest.fn((thrown: unknown) => {
  if (thrown !== bug) throw thrown;
});

beforeEach(() => {
  rethrow.mockClear();
  configure({ rethrow });
});

afterEach(() => {
  configure({ rethrow: undefined });
});

const throwing = (thrown: Error) => (): never => {
  throw thrown;
};

const catchers: Record<string, (thrown: Error, onThrow: () => string) => unknown> = {
  'Result.try': (thrown, onThrow) => Result.try(throwing(thrown), onThrow),
  'Result.wrap': (thrown, onThrow) => Result.wrap(throwing(thrown), onThrow)(),
  'Result.mapTry': (thrown, onThrow) => ok(1).mapTry(throwing(thrown), onThrow),
  'Maybe.try': (thrown, onThrow) => Maybe.try(throwing(thrown)).okOr(onThrow),
  'AsyncResult.try': (thrown, onThrow) => AsyncResult.try(() => Promise.reject(thrown), onThrow),
  'AsyncResult.wrap': (thrown, onThrow) => AsyncResult.wrap(throwing(thrown), onThrow)(),
  'AsyncResult.mapTry': (thrown, onThrow) => AsyncResult.ok(1).mapTry(throwing(thrown), onThrow),
  'AsyncResult.fromPromise': (thrown, onThrow) =>
    AsyncResult.fromPromise(Promise.reject(thrown), onThrow),
  'AsyncMaybe.try': (thrown, onThrow) => AsyncMaybe.try(throwing(thrown)).okOr(onThrow),
  'AsyncMaybe.fromPromise': (thrown, onThrow) =>
    AsyncMaybe.fromPromise(Promise.reject(thrown)).okOr(onThrow),
};

it.each(Object.entries(catchers))('%s lets pass what it throws', async (_name, use) => {
  const onThrow = jest.fn(() => 'caught');
  await expect(Promise.resolve().then(() => use(redirect, onThrow))).rejects.toBe(redirect);
  expect(onThrow).not.toHaveBeenCalled();
});

it.each(Object.entries(catchers))('%s catches the rest, after asking once', async (_name, use) => {
  expect(await use(bug, () => 'caught')).toStrictEqual(Result.err('caught'));
  expect(rethrow.mock.calls).toEqual([[bug]]);
});

it('has a saga undo its steps before the throw passes', async () => {
  const undo = jest.fn();
  const saga = Saga.start()
    .step('seat', () => ok(1), undo)
    .step('payment', throwing(redirect));
  await expect(saga.run().toPromise()).rejects.toBe(redirect);
  expect(undo).toHaveBeenCalledTimes(1);
});

it("lets the throw of a client's handler pass", async () => {
  const api = createClient({ baseUrl: 'http://127.0.0.1', handlers: [throwing(redirect)] });
  await expect(api.get('/').toPromise()).rejects.toBe(redirect);
});

it('is not asked about what the library throws and catches for itself', async () => {
  expect(parseJson(Uint8Array.of(0x22, 0xff, 0x22)).error?.code).toBe('Parse');
  expect((await createClient().get('/no-base')).error?.code).toBe('Request');
  expect(rethrow).not.toHaveBeenCalled();
});
