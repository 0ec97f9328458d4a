// Starts PostgreSQL with the table `entries`, and connects each library to it.
import { EntitySchema, MikroORM } from '@mikro-orm/postgresql';
import { drizzle } from 'drizzle-orm/node-postgres';
import { drizzle as drizzleOnPostgresJs } from 'drizzle-orm/postgres-js';
import createKnex from 'knex';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import createPgPromise from 'pg-promise';
import createSql from 'postgres';
import { Sequelize } from 'sequelize';
import { createPool } from 'slonik';
import { DataSource } from 'typeorm';
import { CREATE_TABLE } from '../../spec/resilience/transaction-contract.js';
import { startPostgres } from './postgres.js';
import { connectPrisma } from './prisma.js';

const server = await startPostgres();
export const { connection } = server;
const { host, port, user, database } = connection;
export const pool = new pg.Pool(connection);
export const db = drizzle(pool);
export const kysely = new Kysely<{ entries: { id: number } }>({
  dialect: new PostgresDialect({ pool: new pg.Pool(connection) }),
});
export const knex = createKnex({ client: 'pg', connection });
export const sql = createSql(connection);
// Drizzle replaces the parsers of the client that it is given.
export const dbOnPostgresJs = drizzleOnPostgresJs(createSql(connection));
export const prisma = await connectPrisma(connection);
export const typeorm = await new DataSource({
  type: 'postgres',
  host,
  port,
  username: user,
  database,
}).initialize();
export const sequelize = new Sequelize({
  dialect: 'postgres',
  host,
  port,
  username: user,
  database,
  logging: false,
});
export const Entry = new EntitySchema<{ id: number }>({
  name: 'Entry',
  tableName: 'entries',
  properties: { id: { type: 'number', primary: true } },
});
export const orm = await MikroORM.init({ host, port, user, dbName: database, entities: [Entry] });
export const slonik = await createPool(
  `postgresql://${user}@${encodeURIComponent(host)}:${port}/${database}`,
);
export const pgp = createPgPromise();
export const pgPromise = pgp(connection);
await pool.query(CREATE_TABLE);

/** Closes every client, and stops the server. */
export async function disconnect(): Promise<void> {
  await Promise.all([
    ...[pool, sql, dbOnPostgresJs.$client, slonik, pgPromise.$pool].map((each) => each.end()),
    ...[kysely, knex, typeorm].map((each) => each.destroy()),
    ...[sequelize, orm].map((each) => each.close()),
    prisma.$disconnect(),
  ]);
  await server.stop();
}
