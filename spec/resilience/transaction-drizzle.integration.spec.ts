import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { PGlite } from '@electric-sql/pglite';
import { drizzle } from 'drizzle-orm/pglite';
import { Result } from 'twotrack';
import { transaction, type TransactionOf } from 'twotrack/resilience';
import { untyped } from '../core/fixtures.js';
import { CREATE_TABLE, describeTransactions, sqlStore } from './transaction-contract.js';

const postgres = new PGlite();
const db = drizzle(postgres);

beforeAll(() => postgres.exec(CREATE_TABLE));
afterAll(() => postgres.close());

describeTransactions<TransactionOf<typeof db>>('Drizzle on PGlite', {
  begin: (work, options) => transaction(db, work, options),
  beginStricter: (work) => transaction(db, work, { isolationLevel: 'serializable' }),
  nest: (tx, work) => transaction(tx, work),
  isSingleConnection: true,
  store: sqlStore(async (tx, statement) => (await tx.execute(statement)).rows),
});

describeTransactions<TransactionOf<typeof postgres>>('PGlite', {
  begin: (work, options) => transaction(postgres, work, options),
  // PGlite takes no options, so the level is set by a statement.
  beginStricter: (work) =>
    transaction(postgres, async (tx) => {
      await tx.exec('set transaction isolation level serializable');
      return work(tx);
    }),
  isSingleConnection: true,
  store: sqlStore(async (tx, statement) => (await tx.query(statement)).rows),
});

it('refuses an option for PGlite', () => {
  expect(() => transaction(postgres, Result.ok, untyped({ readOnly: true }))).toThrow(
    'readOnly would be lost',
  );
});
