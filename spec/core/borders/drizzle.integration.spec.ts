import { afterAll, expect, it } from '@jest/globals';
import { PGlite } from '@electric-sql/pglite';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { AsyncResult, Result } from 'twotrack';
import { untyped } from '../fixtures.js';

const postgres = new PGlite();
const db = drizzle(postgres);
const rows = pgTable('rows', { id: integer() });

afterAll(() => postgres.close());

it("runs Drizzle's queries only where they are needed", async () => {
  await postgres.exec('create table rows (id integer)');

  await AsyncResult.err('missed').unwrapOr(db.insert(rows).values({ id: 1 }));
  await AsyncResult.ok('cached').unwrapOr(db.insert(rows).values({ id: 2 }));
  expect(() => Result.try(untyped(() => db.delete(rows)))).toThrow('use AsyncResult');

  // The first query gives anything that was started by mistake its turn.
  await db.select().from(rows);
  expect(await db.select().from(rows)).toEqual([{ id: 1 }]);
});
