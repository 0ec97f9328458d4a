// The order of savepoints, with a library that only logs. transaction-contract.ts checks the rows.
import { setTimeout } from 'node:timers/promises';
import { afterEach, expect, it, jest } from '@jest/globals';
import { Result, type ResultLike } from 'twotrack';
import { transaction } from 'twotrack/resilience';
import { barrier } from './transaction-contract.js';

interface Handle {
  transaction(callback: (tx: Handle) => Promise<void>): Promise<void>;
}

/** Logs `(` when a transaction or a savepoint begins, and `)` when it ends. */
function logging() {
  const log: string[] = [];
  const handle = (): Handle => ({
    async transaction(callback) {
      log.push('(');
      await callback(handle()).finally(() => log.push(')'));
    },
  });
  const write = (text: string) => () => setTimeout(1).then(() => Result.ok(log.push(text)));
  return { db: handle(), write, text: () => log.join('') };
}

afterEach(() => void jest.restoreAllMocks());

it('takes turns on the handle of an unknown library, also after a throw', async () => {
  const { db, write, text } = logging();
  await transaction(db, (tx) =>
    Promise.allSettled([
      transaction(tx, write('a')),
      transaction(tx, () => Promise.reject<Result<void, never>>(new Error('A bug'))),
      transaction(tx, write('b')),
    ]).then(Result.ok),
  );
  expect(text()).toBe('((a)()(b))');
});

it('recognises a nested call through a savepoint of another database', async () => {
  const { db, write, text } = logging();
  const inSavepoint = (database: Handle, work: (outer: Handle) => ResultLike) =>
    transaction(database, (tx) => transaction(tx, () => work(tx)));
  await inSavepoint(db, (tx) => inSavepoint(logging().db, () => transaction(tx, write('a'))));
  expect(text()).toBe('(((a)))');
});

it('runs a call on the outer handle later, if its savepoint succeeds without waiting', async () => {
  const { db, write, text } = logging();
  await transaction(db, async (tx) => {
    const started = await transaction(tx, () =>
      Result.ok([transaction(tx, write('a')), transaction(tx, write('b'))]),
    );
    return Result.all(await Promise.all(started.unwrap()));
  }).orThrow();
  expect(text()).toBe('(((a))(b))');
});

it('passes the refusal of a waiting savepoint to `onThrow`', async () => {
  const { db, write } = logging();
  const started = await transaction(db, (tx) =>
    Result.ok(['a', 'b'].map((text) => transaction(tx, write(text), { onThrow: String }))),
  );
  expect((await started.unwrap()[1])?.error).toContain('ended before this savepoint could begin');
});

it('keeps transactions concurrent on an object that passes itself to the work', async () => {
  const pool: Handle = { transaction: (callback) => callback(pool) };
  const both = barrier(2);
  const meet = () => both.arrive().then(Result.ok);
  const results = await transaction(pool, () =>
    Promise.all([transaction(pool, meet), transaction(pool, meet)]).then(Result.all),
  );
  expect(results.isOk).toBe(true);
});

it('lets a function reuse its handle', async () => {
  const { db, write, text } = logging();
  await transaction((callback: (tx: Handle) => Promise<void>) => callback(db), write('a'));
  await transaction(db, write('b'));
  expect(text()).toBe('a(b)');
});

/** Loads `transaction` anew, on a runtime whose `node:async_hooks` is `hooks`. */
async function loadWith(hooks: unknown) {
  jest.resetModules();
  const loaded = await import('twotrack/resilience');
  jest.spyOn(process, 'getBuiltinModule').mockReturnValue(hooks as object);
  return loaded.transaction;
}

it('without AsyncLocalStorage, takes turns, and refuses a call that may be an overlap', async () => {
  const transaction = await loadWith(undefined);
  const { db, write, text } = logging();
  await transaction(db, async (tx) => {
    await Promise.all([
      transaction(tx, (inner) => transaction(inner, write('a'))),
      transaction(tx, write('b')),
    ]);
    const doubtful = transaction(tx, () => transaction(tx, write('c')));
    await expect(doubtful.toPromise()).rejects.toThrow("Use the savepoint's own handle");
    return Result.ok();
  });
  expect(text()).toBe('(((a))(b)())');
});

it('disables its storage after the last savepoint, and tolerates a runtime that cannot', async () => {
  const disable = jest.fn(() => {
    throw new Error('Not implemented');
  });
  const { AsyncLocalStorage } = process.getBuiltinModule('node:async_hooks');
  const transaction = await loadWith({
    AsyncLocalStorage: class extends AsyncLocalStorage<unknown> {
      override disable = disable;
    },
  });
  const { db, write } = logging();
  await transaction(db, (tx) => transaction(tx, () => transaction(tx, write('a')))).orThrow();
  expect(disable).toHaveBeenCalledTimes(1);
});
