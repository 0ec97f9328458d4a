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

class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal);
  }
}

class OrderMissing extends Error {
  readonly code = 'OrderMissing';

  constructor(readonly id: number) {
    super('No such order');
  }
}

function refuse(refusal: Refusal): never {
  throw new Refused(refusal);
}

function statusOfThrown(thrown: unknown): number {
  if (thrown instanceof Refused) return statusOf(thrown.refusal);
  throw thrown;
}

const find = (id: number): Order => (exists(id) ? orderFor(id) : refuse('missing'));
const reserve = (order: Order): Order => (inStock(order) ? withShipping(order) : refuse('soldOut'));
const charge = (order: Order): Order => (isPaid(order) ? withFee(order) : refuse('declined'));

function checkout(id: number): number {
  try {
    return totalOf(charge(withTax(reserve(find(id)))));
  } catch (thrown) {
    return statusOfThrown(thrown);
  }
}

async function checkoutLater(id: number): Promise<number> {
  try {
    const found = await Promise.resolve(find(id));
    const reserved = await Promise.resolve(reserve(found));
    return totalOf(await Promise.resolve(charge(withTax(reserved))));
  } catch (thrown) {
    return statusOfThrown(thrown);
  }
}

export const contender: Contender = {
  chain: checkout,
  fn: checkout,
  gen: checkout,
  asyncChain: checkoutLater,
  asyncFn: checkoutLater,

  // A failure cannot wait in a list here, so the orders are looked up beforehand and checked in the loop.
  all(ids) {
    const orders = ids.map((id) => (exists(id) ? orderFor(id) : undefined));
    return () => {
      try {
        return spotCheck(orders.map((order) => order ?? refuse('missing')));
      } catch (thrown) {
        return statusOfThrown(thrown);
      }
    };
  },

  fault(id) {
    const error = new OrderMissing(id);
    return report(error, error.id);
  },
};
