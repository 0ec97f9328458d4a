import { err, errAsync, ok, Result, ResultAsync, safeTry, type Err } from 'neverthrow';
import type { Contender } from '../contender.js';
import {
  exists,
  inStock,
  isPaid,
  orderFor,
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
  exists(id) ? ok(orderFor(id)) : err('missing');
const reserve = (order: Order): Result<Order, Refusal> =>
  inStock(order) ? ok(withShipping(order)) : err('soldOut');
const charge = (order: Order): Result<Order, Refusal> =>
  isPaid(order) ? ok(withFee(order)) : err('declined');

const findLater = (id: number): ResultAsync<Order, Refusal> =>
  new ResultAsync(Promise.resolve(find(id)));
const reserveLater = (order: Order): ResultAsync<Order, Refusal> =>
  new ResultAsync(Promise.resolve(reserve(order)));
const chargeLater = (order: Order): ResultAsync<Order, Refusal> =>
  new ResultAsync(Promise.resolve(charge(order)));

function* checkout(id: number): Generator<Err<never, Refusal>, Result<number, Refusal>> {
  const found = yield* find(id);
  const reserved = yield* reserve(found);
  const charged = yield* charge(withTax(reserved));
  return ok(totalOf(charged));
}

// Awaiting first delegates to Result's native generator, which is faster than ResultAsync's transpiled one.
async function* checkoutLater(
  id: number,
): AsyncGenerator<Err<never, Refusal>, Result<number, Refusal>> {
  const found = yield* await findLater(id);
  const reserved = yield* await reserveLater(found);
  const charged = yield* await chargeLater(withTax(reserved));
  return ok(totalOf(charged));
}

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
    return () => Result.combine(results).match(spotCheck, statusOf);
  },

  fn: (id) => safeTry(() => checkout(id)).match(same, statusOf),

  gen: (id) =>
    safeTry(function* () {
      const found = yield* find(id);
      const reserved = yield* reserve(found);
      const charged = yield* charge(withTax(reserved));
      return ok(totalOf(charged));
    }).match(same, statusOf),

  asyncChain: (id) =>
    findLater(id)
      .andThen(reserveLater)
      .map(withTax)
      .andThen(chargeLater)
      .map(totalOf)
      .mapErr(statusOf)
      .match(same, same),

  asyncFn: (id) => safeTry(() => checkoutLater(id)).match(same, statusOf),

  carry: (payload) =>
    ok(payload)
      .map(() => payload)
      .andThen(() => err(payload))
      .mapErr(() => payload)
      .orElse(() => ok(payload))
      .asyncMap(() => Promise.resolve(payload))
      .map(() => payload)
      .andThen(() => errAsync(payload))
      .mapErr(() => payload)
      .match(
        () => payload,
        () => payload,
      ),
};
