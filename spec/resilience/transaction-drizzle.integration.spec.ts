import { afterAll, beforeAll } from '@jest/globals';
import { PGlite } from '@electric-sql/pglite';
import { drizzle } from 'drizzle-orm/pglite';
import { transaction, type TransactionOf } from 'twotrack/resilience';
import { CREATE_TABLE, describeTransactions } from './transaction-contract.js';

const postgres = new PGlite();
const db = drizzle(postgres);

beforeAll(() => postgres.exec(CREATE_TABLE));
afterAll(() => postgres.close());

describeTransactions<TransactionOf<typeof db>>('Drizzle on PGlite', {
  begin: (work, options) => transaction(db, work, options),
  beginSerializable: (work) => transaction(db, work, { isolationLevel: 'serializable' }),
  nest: (tx, work) => transaction(tx, work),
  query: async (tx, statement) => (await tx.execute(statement)).rows,
});
