import { Result, type AsyncResult } from 'typescript-result';
import type { Contender } from '../contender.js';
import {
  exists,
  inStock,
  isPaid,
  orderFor,
  report,
  same,
  spotCheck,
  statusOf,
  totalOf,
  withFee,
  withShipping,
  withTax,
  type Order,
  type Refusal,
} from '../orders.js';

const find = (id: number): Result<Order, Refusal> =>
  exists(id) ? Result.ok(orderFor(id)) : Result.error('missing');
const reserve = (order: Order): Result<Order, Refusal> =>
  inStock(order) ? Result.ok(withShipping(order)) : Result.error('soldOut');
const charge = (order: Order): Result<Order, Refusal> =>
  isPaid(order) ? Result.ok(withFee(order)) : Result.error('declined');

const findLater = (id: number): AsyncResult<Order, Refusal> =>
  Result.fromAsync(Promise.resolve(find(id)));
const reserveLater = (order: Order): AsyncResult<Order, Refusal> =>
  Result.fromAsync(Promise.resolve(reserve(order)));
const chargeLater = (order: Order): AsyncResult<Order, Refusal> =>
  Result.fromAsync(Promise.resolve(charge(order)));

function* checkout(id: number) {
  const found = yield* find(id);
  const reserved = yield* reserve(found);
  const charged = yield* charge(withTax(reserved));
  return totalOf(charged);
}

function* checkoutLater(id: number) {
  const found = yield* findLater(id);
  const reserved = yield* reserveLater(found);
  const charged = yield* chargeLater(withTax(reserved));
  return totalOf(charged);
}

// It has no error class of its own; its manual declares errors this way.
class OrderMissing extends Error {
  readonly type = 'order-missing';

  constructor(readonly id: number) {
    super('No such order');
  }
}

export const contender: Contender = {
  chain: (id) =>
    find(id).map(reserve).map(withTax).map(charge).map(totalOf).mapError(statusOf).fold(same, same),

  all(ids) {
    const results = ids.map(find);
    return () => Result.all(...results).fold(spotCheck, statusOf);
  },

  fn: (id) => Result.gen(checkout(id)).fold(same, statusOf),

  gen: (id) =>
    Result.gen(function* () {
      const found = yield* find(id);
      const reserved = yield* reserve(found);
      const charged = yield* charge(withTax(reserved));
      return totalOf(charged);
    }).fold(same, statusOf),

  asyncChain: (id) =>
    findLater(id)
      .map(reserveLater)
      .map(withTax)
      .map(chargeLater)
      .map(totalOf)
      .mapError(statusOf)
      .fold(same, same),

  asyncFn: (id) => Result.gen(checkoutLater(id)).fold(same, statusOf),

  fault(id) {
    const error = new OrderMissing(id);
    return report(error, error.id);
  },

  carry: (payload) =>
    Result.ok(payload)
      .map(() => payload)
      .map(() => Result.error(payload))
      .mapError(() => payload)
      .recover(() => Result.ok(payload))
      .map(() => Promise.resolve(payload))
      .map(() => Result.error(payload))
      .mapError(() => payload)
      .fold(
        () => payload,
        () => payload,
      ),
};
