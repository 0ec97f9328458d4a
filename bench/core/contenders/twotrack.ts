import { AsyncResult, Fault, Result } from 'twotrack';
import { z } from 'zod';
import type { Contender } from '../contender.js';
import {
  concurrency,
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
  exists(id) ? Result.ok(orderFor(id)) : Result.err('missing');
const reserve = (order: Order): Result<Order, Refusal> =>
  inStock(order) ? Result.ok(withShipping(order)) : Result.err('soldOut');
const charge = (order: Order): Result<Order, Refusal> =>
  isPaid(order) ? Result.ok(withFee(order)) : Result.err('declined');

const findLater = (id: number): AsyncResult<Order, Refusal> =>
  AsyncResult.from(Promise.resolve(find(id)));
const reserveLater = (order: Order): AsyncResult<Order, Refusal> =>
  AsyncResult.from(Promise.resolve(reserve(order)));
const chargeLater = (order: Order): AsyncResult<Order, Refusal> =>
  AsyncResult.from(Promise.resolve(charge(order)));

const checkout = Result.fn(function* (id: number) {
  const found = yield* find(id);
  const reserved = yield* reserve(found);
  const charged = yield* charge(withTax(reserved));
  return totalOf(charged);
});

const checkoutLater = AsyncResult.fn(function* (id: number) {
  const found = yield* findLater(id);
  const reserved = yield* reserveLater(found);
  const charged = yield* chargeLater(withTax(reserved));
  return totalOf(charged);
});

class OrderMissing extends Fault.define('OrderMissing', {
  category: 'notFound',
  fields: z.object({ id: z.number() }),
  message: () => 'No such order',
}) {}

export const contender: Contender = {
  chain: (id) =>
    find(id)
      .andThen(reserve)
      .map(withTax)
      .andThen(charge)
      .map(totalOf)
      .mapErr(statusOf)
      .match(same, same),

  all(ids) {
    const results = ids.map(find);
    return () => Result.all(results).match(spotCheck, statusOf);
  },

  fn: (id) => checkout(id).match(same, statusOf),

  gen: (id) =>
    Result.gen(function* () {
      const found = yield* find(id);
      const reserved = yield* reserve(found);
      const charged = yield* charge(withTax(reserved));
      return totalOf(charged);
    }).match(same, statusOf),

  asyncChain: (id) =>
    findLater(id)
      .andThen(reserveLater)
      .map(withTax)
      .andThen(chargeLater)
      .map(totalOf)
      .mapErr(statusOf)
      .match(same, same),

  asyncFn: (id) => checkoutLater(id).match(same, statusOf),

  traverse: (ids) =>
    AsyncResult.traverse(ids, (id) => Promise.resolve(find(id)), { concurrency }).match(
      spotCheck,
      statusOf,
    ),

  traverseWithSignal: (ids) =>
    AsyncResult.traverse(
      ids,
      (id, _index, signal) => Promise.resolve(find(signal.aborted ? 0 : id)),
      { concurrency },
    ).match(spotCheck, statusOf),

  fault(id) {
    const error = new OrderMissing({ id });
    return report(error, error.id);
  },

  carry: (payload) =>
    Result.ok(payload)
      .map(() => payload)
      .andThen(() => Result.err(payload))
      .mapErr(() => payload)
      .orElse(() => Result.ok(payload))
      .toAsync()
      .map(() => payload)
      .andThen(() => AsyncResult.err(payload))
      .mapErr(() => payload)
      .match(
        () => payload,
        () => payload,
      ),
};
