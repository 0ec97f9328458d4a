import { PGlite } from '@electric-sql/pglite';
import { sql } from 'drizzle-orm';
import { integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import type { Item } from './schemas.js';

export const products = pgTable('products', {
  sku: text().primaryKey(),
  price: integer().notNull(),
  stock: integer().notNull(),
});

export const orders = pgTable('orders', {
  id: text()
    .primaryKey()
    .default(sql`nextval('order_ids')`),
  email: text().notNull(),
  country: text().notNull(),
  items: jsonb().$type<Item[]>().notNull(),
  total: integer().notNull(),
  paymentKey: text('payment_key').notNull(),
  paymentId: text('payment_id').notNull(),
  carrier: text().notNull(),
});

/** Opens a PostgreSQL in memory. */
export const openDatabase = () => drizzle(new PGlite());
export type Database = ReturnType<typeof openDatabase>;

/** Creates the tables and the first stock. A real service would run its migrations here. */
export async function migrate(db: Database): Promise<void> {
  await db.$client.exec(`
    create table products (sku text primary key, price integer not null, stock integer not null);
    create sequence order_ids;
    create table orders (
      id text primary key default nextval('order_ids'), email text not null, country text not null,
      items jsonb not null, total integer not null, payment_key text not null,
      payment_id text not null, carrier text not null
    );
    insert into products values ('tea', 450, 100), ('teapot', 3200, 2), ('samovar', 60000, 1);
  `);
}
