// The arguments that each known library receives, with look-alikes. stacks/databases runs the real ones.
import { expect, it, jest } from '@jest/globals';
import { Result, type AsyncResult } from 'twotrack';
import { transaction } from 'twotrack/resilience';

const open = transaction as (
  db: unknown,
  work: unknown,
  options?: object,
) => AsyncResult<unknown, unknown>;
const methods = (...names: string[]) => Object.fromEntries(names.map((name) => [name, jest.fn()]));
const callback = expect.any(Function);

/** A method that calls its callback with the handle, wherever the callback stands. */
const opener = (handle: unknown = {}) =>
  jest.fn(async (...args: unknown[]) => {
    await (args.find((each) => typeof each === 'function') as (tx: unknown) => unknown)(handle);
  });

class Sequelize {
  static Transaction = class {
    constructor(
      readonly sequelize: Sequelize,
      readonly parent?: object,
    ) {}
  };
  Sequelize = Sequelize;
  transaction = opener();
}
const typed = jest.fn();
const postgresJs = { typed, types: typed, ...methods('unsafe') };
const typeorm = { '@instanceof': Symbol.for('EntityManager') };
const knex = { context: { client: { dialect: 'postgresql' } }, ...methods('transactionProvider') };
const mikroOrm = {
  _id: 1,
  ...methods('begin', 'getUnitOfWork', 'getContext', 'getTransactionContext'),
};
const level = { isolationLevel: 'serializable' };
const kyselyHandle = (isTransaction: boolean) => ({
  isTransaction,
  ...methods('selectFrom', 'withPlugin'),
});

it.each<[string, object, string, object, unknown[]]>([
  ['Prisma', { [Symbol.toStringTag]: 'PrismaClient' }, '$transaction', level, [callback, level]],
  ['TypeORM', typeorm, 'transaction', level, ['serializable', callback]],
  ['TypeORM without a level', typeorm, 'transaction', { isolationLevel: undefined }, [callback]],
  ['Sequelize', new Sequelize(), 'transaction', level, [level, callback]],
  ['Knex', knex, 'transaction', level, [callback, level]],
  ['postgres.js', postgresJs, 'begin', {}, [callback]],
  ['postgres.js 3, in a transaction', postgresJs, 'savepoint', {}, [callback]],
  ['MikroORM', mikroOrm, 'transactional', level, [callback, level]],
  [
    'MikroORM, apart',
    mikroOrm,
    'transactional',
    { propagation: 'requires_new' },
    [callback, { propagation: 'requires_new' }],
  ],
  ['pg-promise', methods('txIf'), 'tx', { tag: 'pay' }, [{ tag: 'pay' }, callback]],
  [
    'MongoDB',
    { hasEnded: false, ...methods('advanceClusterTime') },
    'withTransaction',
    {},
    [callback],
  ],
  [
    'a Slonik pool',
    methods('maybeOneFirst', 'anyFirst', 'connect'),
    'transaction',
    { transactionRetryLimit: 2 },
    [callback, 2],
  ],
  [
    'a Slonik connection',
    methods('maybeOneFirst', 'anyFirst'),
    'transaction',
    {},
    [callback, undefined],
  ],
  ['Kysely', methods('setIsolationLevel'), 'execute', {}, [callback]],
])('opens %s', async (_, members, method, options, expected) => {
  const called = opener();
  const database: unknown = Object.assign(Object.create(members), { [method]: called });
  expect((await open(database, Result.ok, options)).isOk).toBe(true);
  expect(called.mock.calls).toEqual([expected]);
});

it.each([
  [typeorm, { readOnly: true }, 'readOnly would be lost'],
  [{ ...mikroOrm, ...methods('transactional') }, { propagation: 'required' }, 'propagations'],
  [{ ...mikroOrm, ...methods('transactional'), disableTransactions: true }, {}, 'disabled'],
])('refuses what the library would not honour (%#)', (database, options, message) => {
  expect(() => open(database, Result.ok, options)).toThrow(message);
});

it("makes Sequelize's savepoints under the root transaction", async () => {
  const sequelize = new Sequelize();
  const root = new Sequelize.Transaction(sequelize);
  await open(new Sequelize.Transaction(sequelize, root), Result.ok);
  expect(sequelize.transaction.mock.calls).toEqual([[{ transaction: root }, callback]]);
});

it("lets a savepoint repeat the transaction's isolation level, but not set one", async () => {
  const database = () => ({
    ...knex,
    transaction: opener({ ...knex, isTransaction: true, transaction: opener() }),
  });
  const nested = (tx: unknown) => open(tx, Result.ok, level);
  expect((await open(database(), nested, level)).isOk).toBe(true);
  await expect(open(database(), nested).toPromise()).rejects.toThrow('cannot set isolationLevel');
});

it("refuses Kysely's `connection()`, but not a wrapper around its transaction", async () => {
  const connection = open({ execute: opener(kyselyHandle(false)) }, Result.ok);
  await expect(connection.toPromise()).rejects.toThrow('Pass db.transaction()');
  expect((await open({ execute: opener(kyselyHandle(true)) }, Result.ok)).isOk).toBe(true);
});

it("rolls back the transaction that Kysely's `startTransaction()` leaves open", async () => {
  const execute = jest.fn();
  const leftOpen = { ...kyselyHandle(true), rollback: () => ({ execute }) };
  const result = open({ ...methods('setIsolationLevel'), execute: () => leftOpen }, Result.ok);
  await expect(result.toPromise()).rejects.toThrow('pass db.transaction()');
  expect(execute).toHaveBeenCalledTimes(1);
});
