import { eq, sql } from 'drizzle-orm';
import { AsyncResult, Result } from 'twotrack';
import { transaction, type TransactionOf } from 'twotrack/resilience';
import { products, type Database } from './database.js';
import { OutOfStock, UnknownProduct } from './faults.js';
import type { Item } from './schemas.js';

type Transaction = TransactionOf<Database>;

const changeStock = (tx: Transaction, sku: string, by: number) =>
  AsyncResult.try(() =>
    tx
      .update(products)
      .set({ stock: sql`${products.stock} + ${by}` })
      .where(eq(products.sku, sku))
      .returning(),
  );

/** Takes one item from the stock, and returns its price. An Err rolls the update back. */
const take = AsyncResult.fn(function* (tx: Transaction, { sku, quantity }: Item) {
  const [product] = yield* changeStock(tx, sku, -quantity);
  if (!product) return Result.err(new UnknownProduct({ sku }));
  if (product.stock < 0) return Result.err(new OutOfStock({ sku, left: product.stock + quantity }));
  return product.price * quantity;
});

/** Takes all the items from the stock, or none. Returns their total price. */
export const reserve = (db: Database, items: Item[]) =>
  transaction(db, (tx) => AsyncResult.traverse(items, (item) => take(tx, item))).map((prices) =>
    prices.reduce((sum, price) => sum + price, 0),
  );

/** Puts the items back. Given a transaction, it joins that transaction. */
export const restock = (db: Database | Transaction, items: Item[]) =>
  transaction(db, (tx) =>
    AsyncResult.traverse(items, ({ sku, quantity }) => changeStock(tx, sku, quantity)),
  );
