// The business rules. Nothing here knows about HTTP, and the compiler infers every error.
import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { AsyncResult, Result } from 'twotrack';
import { first } from 'twotrack/collections';
import { isTransient, retry, Saga, transaction } from 'twotrack/resilience';
import { orders, type Database } from './database.js';
import { OrderNotFound, Undeliverable } from './faults.js';
import type { Payments } from './payments.js';
import type { NewOrder } from './schemas.js';
import { reserve, restock } from './stock.js';

const CARRIERS = new Map([
  ['DE', 'road'],
  ['FR', 'road'],
  ['US', 'air'],
]);

const RETRY = { when: isTransient, baseDelay: 20 };

export class Orders {
  constructor(
    private readonly db: Database,
    private readonly payments: Payments,
  ) {}

  list(email?: string) {
    const filter = email === undefined ? undefined : eq(orders.email, email);
    return AsyncResult.try(() => this.db.select().from(orders).where(filter));
  }

  get(id: string) {
    return AsyncResult.try(() => this.db.select().from(orders).where(eq(orders.id, id))).andThen(
      (rows) => first(rows).okOr(() => new OrderNotFound({ id })),
    );
  }

  /** Reserves the goods, takes the money, books a carrier and stores the order: all, or none. */
  place(order: NewOrder, signal: AbortSignal) {
    const { db, payments } = this;
    const { items, country } = order;
    return (
      Saga.start()
        .step(
          'total',
          () => reserve(db, items),
          () => restock(db, items),
        )
        // The refund belongs to the key, since a charge may have been made even though it failed.
        .step(
          'paymentKey',
          () => Result.ok(randomUUID()),
          (key) => this.refund(key),
        )
        // A charge is not passed the signal. If the caller leaves, it finishes and is refunded.
        .step('payment', ({ paymentKey, total }) =>
          retry(() => payments.charge(paymentKey, total), RETRY),
        )
        .step('carrier', () =>
          Result.fromNullable(CARRIERS.get(country), () => new Undeliverable({ country })),
        )
        .step(
          'id',
          ({ payment, ...rest }) => this.insert({ ...order, ...rest, paymentId: payment.id }),
          (id) => db.delete(orders).where(eq(orders.id, id)),
        )
        .run({ flatten: true, signal })
        .trace('place order')
        .map(({ id, total, payment, carrier }) => ({
          id,
          ...order,
          total,
          paymentId: payment.id,
          carrier,
        }))
    );
  }

  /** Removes an order, puts its goods back and refunds it. If the refund fails, the order stays. */
  cancel(id: string) {
    return transaction(this.db, (tx) =>
      AsyncResult.try(() => tx.delete(orders).where(eq(orders.id, id)).returning())
        .trace('cancel order')
        .andThen((rows) => first(rows).okOr(() => new OrderNotFound({ id })))
        .check(({ items }) => restock(tx, items))
        .andThen(({ paymentKey }) => this.refund(paymentKey)),
    );
  }

  private insert(row: typeof orders.$inferInsert) {
    return AsyncResult.try(() => this.db.insert(orders).values(row).returning()).map(
      (rows) => first(rows).expect('An INSERT returns its row').id,
    );
  }

  private refund(key: string) {
    return retry(() => this.payments.refund(key), RETRY);
  }
}
