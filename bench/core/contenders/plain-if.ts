import type { Contender } from '../contender.js';
import {
  exists,
  inStock,
  isPaid,
  orderFor,
  report,
  spotCheck,
  statusOf,
  totalOf,
  withFee,
  withShipping,
  withTax,
  type Order,
  type Refusal,
} from '../orders.js';

export type Outcome<Value = Order, Failure = Refusal> =
  { ok: true; value: Value } | { ok: false; error: Failure };

export const find = (id: number): Outcome =>
  exists(id) ? { ok: true, value: orderFor(id) } : { ok: false, error: 'missing' };
export const reserve = (order: Order): Outcome =>
  inStock(order) ? { ok: true, value: withShipping(order) } : { ok: false, error: 'soldOut' };
export const charge = (order: Order): Outcome =>
  isPaid(order) ? { ok: true, value: withFee(order) } : { ok: false, error: 'declined' };

function checkout(id: number): number {
  const found = find(id);
  if (!found.ok) return statusOf(found.error);
  const reserved = reserve(found.value);
  if (!reserved.ok) return statusOf(reserved.error);
  const charged = charge(withTax(reserved.value));
  return charged.ok ? totalOf(charged.value) : statusOf(charged.error);
}

async function checkoutLater(id: number): Promise<number> {
  const found = await Promise.resolve(find(id));
  if (!found.ok) return statusOf(found.error);
  const reserved = await Promise.resolve(reserve(found.value));
  if (!reserved.ok) return statusOf(reserved.error);
  const charged = await Promise.resolve(charge(withTax(reserved.value)));
  return charged.ok ? totalOf(charged.value) : statusOf(charged.error);
}

export const contender: Contender = {
  chain: checkout,
  fn: checkout,
  gen: checkout,
  asyncChain: checkoutLater,
  asyncFn: checkoutLater,

  all(ids) {
    const outcomes = ids.map(find);
    return () => {
      const orders = new Array<Order>(outcomes.length);
      let count = 0;
      for (const outcome of outcomes) {
        if (!outcome.ok) return statusOf(outcome.error);
        orders[count++] = outcome.value;
      }
      return spotCheck(orders);
    };
  },

  fault(id) {
    const error = { code: 'OrderMissing', message: 'No such order', id };
    return report(error, error.id);
  },
};
