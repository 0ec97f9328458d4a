import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeEach, describe, expect, it, jest } from '@jest/globals';
import { IsolationLevel, TransactionPropagation } from '@mikro-orm/postgresql';
import { drizzle } from 'drizzle-orm/node-postgres';
import { sql as kyselySql } from 'kysely';
import pg from 'pg';
import { Transaction } from 'sequelize';
import { sql as slonikSql } from 'slonik';
import { AsyncResult, ConflictError, Result, UnexpectedError, type ResultLike } from 'twotrack';
import { retry, transaction, type TransactionOf } from 'twotrack/resilience';
import type { EntityManager } from 'typeorm';
import {
  barrier,
  describeTransactions,
  sqlStore,
} from '../../spec/resilience/transaction-contract.js';
import {
  connection,
  db,
  dbOnPostgresJs,
  disconnect,
  Entry,
  knex,
  kysely,
  orm,
  pgp,
  pgPromise,
  pool,
  prisma,
  sequelize,
  slonik,
  sql,
  typeorm,
} from './clients.js';
import type { PrismaHandle } from './prisma.js';

afterAll(disconnect);

describeTransactions<TransactionOf<typeof db>>('Drizzle', {
  begin: (work, options) => transaction(db, work, options),
  beginStricter: (work) => transaction(db, work, { isolationLevel: 'serializable' }),
  nest: (tx, work) => transaction(tx, work),
  store: sqlStore(async (tx, statement) => (await tx.execute(statement)).rows),
});

describeTransactions<TransactionOf<typeof dbOnPostgresJs>>('Drizzle on postgres.js', {
  begin: (work, options) => transaction(dbOnPostgresJs, work, options),
  beginStricter: (work) => transaction(dbOnPostgresJs, work, { isolationLevel: 'serializable' }),
  nest: (tx, work) => transaction(tx, work),
  store: sqlStore((tx, statement) => tx.execute(statement)),
});

describeTransactions<TransactionOf<ReturnType<typeof kysely.transaction>>>('Kysely', {
  begin: (work, options) => transaction(kysely.transaction(), work, options),
  beginStricter: (work) =>
    transaction(kysely.transaction().setIsolationLevel('serializable'), work),
  store: sqlStore(async (tx, statement) => (await kyselySql.raw(statement).execute(tx)).rows),
});

describeTransactions<TransactionOf<typeof knex>>('Knex', {
  begin: (work, options) => transaction(knex, work, options),
  beginStricter: (work) => transaction(knex, work, { isolationLevel: 'serializable' }),
  nest: (tx, work) => transaction(tx, work),
  store: sqlStore(async (tx, statement) => (await tx.raw<{ rows: unknown[] }>(statement)).rows),
});

describeTransactions<TransactionOf<typeof sql>>('postgres.js', {
  begin: (work, options) => transaction(sql, work, options),
  beginStricter: (work) => transaction(sql.begin.bind(sql, 'isolation level serializable'), work),
  nest: (tx, work) => transaction(tx, work),
  store: sqlStore((tx, statement) => tx.unsafe(statement)),
});

for (const [name, client] of [
  ['Prisma', prisma],
  ['Prisma with an extension', prisma.$extends({})],
] as const) {
  describeTransactions<PrismaHandle>(name, {
    begin: (work, options) => transaction(client, work, options),
    beginStricter: (work) => transaction(client, work, { isolationLevel: 'Serializable' }),
    nest: (tx, work) => transaction(tx, work),
    store: sqlStore((tx, statement) => tx.$queryRawUnsafe(statement)),
  });
}

describeTransactions<TransactionOf<typeof typeorm>>('TypeORM', {
  begin: (work, options) => transaction(typeorm, work, options),
  beginStricter: (work) => transaction(typeorm, work, { isolationLevel: 'SERIALIZABLE' }),
  nest: (tx, work) => transaction(tx, work),
  store: sqlStore((tx, statement) => tx.query(statement)),
});

describeTransactions<TransactionOf<typeof sequelize>>('Sequelize', {
  begin: (work, options) => transaction(sequelize, work, options),
  beginStricter: (work) =>
    transaction(sequelize, work, { isolationLevel: Transaction.ISOLATION_LEVELS.SERIALIZABLE }),
  nest: (tx, work) => transaction(tx, work),
  store: sqlStore(
    async (tx, statement) => (await sequelize.query(statement, { transaction: tx }))[0],
  ),
});

describeTransactions<TransactionOf<typeof orm.em>>('MikroORM', {
  begin: (work, options) => transaction(orm.em, work, options),
  beginStricter: (work) =>
    transaction(orm.em, work, { isolationLevel: IsolationLevel.SERIALIZABLE }),
  nest: (tx, work) => transaction(tx, work),
  store: sqlStore((tx, statement) => tx.execute(statement)),
});

describeTransactions<TransactionOf<typeof slonik>>('Slonik', {
  begin: (work, options) => transaction(slonik, work, options),
  // Slonik's only option is its retry limit, which is tested below.
  beginStricter: (work) =>
    transaction(slonik, async (tx) => {
      await tx.query(slonikSql.unsafe`set transaction isolation level serializable`);
      return work(tx);
    }),
  nest: (tx, work) => transaction(tx, work),
  store: sqlStore((tx, statement) =>
    tx.any(
      slonikSql.unsafe(
        Object.freeze(Object.assign([statement], { raw: Object.freeze([statement]) })),
      ),
    ),
  ),
});

describeTransactions<TransactionOf<typeof pgPromise>>('pg-promise', {
  begin: (work, options) => transaction(pgPromise, work, options),
  beginStricter: (work) => {
    const { TransactionMode, isolationLevel } = pgp.txMode;
    const mode = new TransactionMode({ tiLevel: isolationLevel.serializable });
    return transaction(pgPromise, work, { mode });
  },
  nest: (tx, work) => transaction(tx, work),
  store: sqlStore((tx, statement) => tx.any(statement)),
});

describe('on PostgreSQL', () => {
  const stored = async () =>
    (await sql<{ id: number }[]>`select id from entries order by id`).map(({ id }) => id);
  beforeEach(() => pool.query('delete from entries'));

  it("infers each library's `tx`", async () => {
    const readOnly = sql.begin.bind(sql, 'read only');
    const results = await AsyncResult.all([
      transaction(kysely.transaction(), (tx) => Result.ok(tx.isTransaction satisfies true)),
      transaction(knex, (tx) => Result.ok(!tx.isCompleted())),
      transaction(db, (tx) => Result.ok(typeof tx.rollback === 'function')),
      transaction(sql, (tx) => Result.ok(typeof tx.savepoint === 'function')),
      transaction(readOnly, (tx) => Result.ok(typeof tx.savepoint === 'function')),
    ]);
    expect(results.unwrap()).toEqual([true, true, true, true, true]);
  });

  it("refuses Kysely's own `db`, naming the cure", async () => {
    // @ts-expect-error -- the compiler names it too
    const result = transaction(kysely, () => Result.ok());
    await expect(result.toPromise()).rejects.toThrow('pass db.transaction()');
  });

  it('returns an Err when the server cannot be reached', async () => {
    const nowhere = new pg.Pool({ ...connection, host: `${connection.host}/absent` });
    const result = await transaction(drizzle(nowhere), () => Result.ok());
    expect(result.unwrapErr().cause).toMatchObject({ code: 'ENOENT' });
  });

  it('retries a serialisation failure', async () => {
    const isConflict = (error: UnexpectedError) =>
      error.causes().some((cause) => (cause as { code?: string }).code === '40001');
    let runs = 0;
    const bothHaveRead = barrier(2);
    const appendNext = () =>
      transaction(
        db,
        (tx) =>
          AsyncResult.try(async () => {
            const { rows } = await tx.execute('select id from entries');
            await bothHaveRead.arrive();
            await tx.execute(`insert into entries values (${rows.length * 10 + ++runs})`);
          }),
        { isolationLevel: 'serializable' },
      );

    const both = [1, 2].map(() => retry(appendNext, { when: isConflict }));
    expect((await AsyncResult.all(both)).isOk).toBe(true);
    // The second to commit has seen the first.
    expect((await stored()).map((id) => Math.floor(id / 10))).toEqual([0, 1]);
  });

  it.each([
    [true, []],
    [false, [2]],
  ])('with `drain: %p`, a late insert leaves %p', async (drain, left) => {
    let late: Promise<unknown> = Promise.resolve();
    await transaction(db, (tx) =>
      AsyncResult.traverse(
        [2, 1],
        (id) => {
          if (id === 1) return Result.err('refused');
          late = setTimeout(200).then(() => tx.execute(`insert into entries values (${id})`));
          return late.then(Result.ok);
        },
        { concurrency: 2, drain },
      ),
    );
    await late;
    expect(await stored()).toEqual(left);
  });

  it('loses the work when a failed statement is recovered without a savepoint, as the manual warns', async () => {
    const result = await transaction(db, async (tx) => {
      await tx.execute('insert into entries values (1)');
      return AsyncResult.try(() => tx.execute('insert into entries values (-1)')).orElse(() =>
        Result.ok(),
      );
    });
    expect([result.isOk, await stored()]).toEqual([true, []]);
  });

  it("refuses Kysely's `connection()` before the work runs", async () => {
    const work = jest.fn(() => Result.ok());
    // @ts-expect-error -- the compiler refuses it too
    const result = transaction(kysely.connection(), work);
    await expect(result.toPromise()).rejects.toThrow('Pass db.transaction()');
    expect(work).not.toHaveBeenCalled();
  });

  it("refuses Kysely's `startTransaction()`, and leaves no transaction open", async () => {
    // @ts-expect-error -- the compiler refuses it too
    const result = transaction(kysely.startTransaction(), () => Result.ok());
    await expect(result.toPromise()).rejects.toThrow('pass db.transaction()');
    expect(
      await sql`select from pg_stat_activity where state = 'idle in transaction'`,
    ).toHaveLength(0);
  });

  it("flushes MikroORM's entities on an Ok only", async () => {
    for (const id of [1, 2]) {
      await transaction(orm.em.fork(), (em) =>
        Result.okIf(id === 1, em.create(Entry, { id }), 'no'),
      );
    }
    expect(await stored()).toEqual([1]);
  });

  it.each([
    [
      'only the propagations',
      () => transaction(orm.em, Result.ok, { propagation: TransactionPropagation.REQUIRED }),
    ],
    [
      'transactions disabled',
      () => transaction(orm.em.fork({ disableTransactions: true }), Result.ok),
    ],
    [
      'reusable would be lost',
      () => transaction(pgPromise, Result.ok, { reusable: true } as never),
    ],
    ['readOnly would be lost', () => transaction(typeorm, Result.ok, { readOnly: true } as never)],
    ['readOnly would be lost', () => transaction(slonik, Result.ok, { readOnly: true } as never)],
    ['readOnly would be lost', () => transaction(sql, Result.ok, { readOnly: true } as never)],
  ])('refuses a call that the library would not honour: %s', (message, call) => {
    expect(call).toThrow(new RegExp(message, 'i'));
  });

  it('lets a savepoint repeat the isolation level, but not change it', async () => {
    const options = { isolationLevel: 'SERIALIZABLE' } as const;
    const nested = (manager: EntityManager) => transaction(manager, () => Result.ok(), options);
    expect((await transaction(typeorm, nested, options)).isOk).toBe(true);
    await expect(transaction(typeorm, nested).toPromise()).rejects.toThrow(
      'cannot set isolationLevel',
    );
  });

  /** Makes three overlapping savepoints, of which the second fails. */
  const overlap = (open: (id: number, finish: () => ResultLike) => PromiseLike<unknown>) =>
    Promise.all([1, 2, 3].map((id) => open(id, () => Result.okIf(id !== 2, id, 'no'))));
  const insert = (id: number) => `insert into entries values (${id})`;

  it("takes turns in a transaction that the library's own method opened", async () => {
    await db.transaction((tx) =>
      overlap((id, finish) => transaction(tx, (inner) => inner.execute(insert(id)).then(finish))),
    );
    expect(await stored()).toEqual([1, 3]);
  });

  it('takes turns between two TypeORM managers on one connection', async () => {
    const runner = typeorm.createQueryRunner();
    await overlap((id, finish) =>
      transaction(
        typeorm.createEntityManager(runner),
        (manager) => manager.query(insert(id)).then(finish),
        {
          isolationLevel: 'SERIALIZABLE',
        },
      ),
    );
    await runner.release();
    expect(await stored()).toEqual([1, 3]);
  });

  it("takes turns between MikroORM's global manager and its fork", async () => {
    await transaction(orm.em, (fork) =>
      overlap((id, finish) =>
        transaction(id === 2 ? fork : orm.em, (em) => em.execute(insert(id)).then(finish)),
      ).then(Result.ok),
    ).orThrow();
    expect(await stored()).toEqual([1, 3]);
  });

  it("takes turns with Sequelize's option `transaction`", async () => {
    await transaction(sequelize, (outer) =>
      overlap((id, finish) =>
        transaction(
          sequelize,
          (inner) => sequelize.query(insert(id), { transaction: inner }).then(finish),
          {
            transaction: outer,
          },
        ),
      ).then(Result.ok),
    ).orThrow();
    expect(await stored()).toEqual([1, 3]);
  });

  it('takes turns in a pg-promise task', async () => {
    await pgPromise.task((task) =>
      overlap((id, finish) => transaction(task, (tx) => tx.none(insert(id)).then(finish))),
    );
    expect(await stored()).toEqual([1, 3]);
  });

  it.each([
    [undefined, 6],
    [1, 2],
  ])('lets Slonik retry a conflict, with a limit of %p', async (transactionRetryLimit, runs) => {
    const conflict = slonikSql.unsafe`do $$ begin raise serialization_failure; end $$`;
    const work = jest.fn((tx: TransactionOf<typeof slonik>) =>
      AsyncResult.try(() => tx.query(conflict)).mapErr(
        (cause) => new ConflictError('Busy', { cause }),
      ),
    );
    const result = await transaction(slonik, work, { transactionRetryLimit });
    expect(result.error).toBeInstanceOf(ConflictError);
    expect(work).toHaveBeenCalledTimes(runs);
  });

  describe('when postgres.js loses its connection', () => {
    const afterKill = (finish: () => ResultLike) =>
      transaction(sql, async (tx) => {
        await tx`select pg_terminate_backend(pg_backend_pid())`.catch(() => undefined);
        await setTimeout(50);
        return finish();
      });

    it("returns the work's Err", async () => {
      expect((await afterKill(() => Result.err('mine'))).error).toBe('mine');
    });

    it("rejects with the work's throw", async () => {
      const bug = new RangeError('A bug');
      await expect(afterKill(() => Promise.reject(bug)).toPromise()).rejects.toBe(bug);
    });

    it('returns an Err for an Ok', async () => {
      expect((await afterKill(() => Result.ok())).error).toBeInstanceOf(UnexpectedError);
    });
  });
});
