import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeEach, describe, expect, it } from '@jest/globals';
import { drizzle } from 'drizzle-orm/node-postgres';
import createKnex from 'knex';
import { Kysely, PostgresDialect, sql as kyselySql } from 'kysely';
import pg from 'pg';
import createSql from 'postgres';
import { AsyncResult, Result, UnexpectedError } from 'twotrack';
import { retry, transaction, type TransactionOf } from 'twotrack/resilience';
import { CREATE_TABLE, describeTransactions } from '../../spec/resilience/transaction-contract.js';
import { startPostgres } from './postgres.js';

const server = await startPostgres();
const { connection } = server;
const pool = new pg.Pool(connection);
const db = drizzle(pool);
const kysely = new Kysely<{ entries: { id: number } }>({
  dialect: new PostgresDialect({ pool: new pg.Pool(connection) }),
});
const knex = createKnex({ client: 'pg', connection });
const sql = createSql(connection);
await pool.query(CREATE_TABLE);

afterAll(async () => {
  await Promise.all([pool.end(), kysely.destroy(), knex.destroy(), sql.end()]);
  await server.stop();
});

describeTransactions<TransactionOf<typeof db>>('Drizzle', {
  begin: (work, options) => transaction(db, work, options),
  beginSerializable: (work) => transaction(db, work, { isolationLevel: 'serializable' }),
  nest: (tx, work) => transaction(tx, work),
  query: async (tx, statement) => (await tx.execute(statement)).rows,
});

describeTransactions<TransactionOf<ReturnType<typeof kysely.transaction>>>('Kysely', {
  begin: (work, options) => transaction(kysely.transaction(), work, options),
  beginSerializable: (work) =>
    transaction(kysely.transaction().setIsolationLevel('serializable'), work),
  query: async (tx, statement) => (await kyselySql.raw(statement).execute(tx)).rows,
});

describeTransactions<TransactionOf<typeof knex>>('Knex', {
  begin: (work, options) => transaction(knex, work, options),
  beginSerializable: (work) => transaction(knex, work, { isolationLevel: 'serializable' }),
  nest: (tx, work) => transaction(tx, work),
  query: async (tx, statement) => (await tx.raw<{ rows: unknown[] }>(statement)).rows,
});

describeTransactions<TransactionOf<typeof sql>>('postgres.js', {
  begin: (work, options) => transaction(sql, work, options),
  beginSerializable: (work) =>
    transaction(sql.begin.bind(sql, 'isolation level serializable'), work),
  nest: (tx, work) => transaction(tx, work),
  query: (tx, statement) => tx.unsafe(statement),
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

  it('gives an Err when the server cannot be reached', async () => {
    const nowhere = new pg.Pool({ ...connection, host: `${connection.host}/absent` });
    const result = await transaction(drizzle(nowhere), () => Result.ok());
    expect(result.unwrapErr().cause).toMatchObject({ code: 'ENOENT' });
  });

  it('retries a serialisation failure', async () => {
    const isConflict = (error: UnexpectedError) =>
      error.causes().some((cause) => (cause as { code?: string }).code === '40001');
    let runs = 0;
    let release = (): void => undefined;
    const bothHaveRead = new Promise<void>((resolve) => (release = resolve));
    const appendNext = () =>
      transaction(
        db,
        (tx) =>
          AsyncResult.try(async () => {
            const { rows } = await tx.execute('select id from entries');
            if (++runs === 2) release();
            await bothHaveRead;
            await tx.execute(`insert into entries values (${rows.length * 10 + runs++})`);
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
});
