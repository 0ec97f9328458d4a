import { Result, TaggedError, type Err } from 'better-result';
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
  exists(id) ? Result.ok(orderFor(id)) : Result.err('missing');
const reserve = (order: Order): Result<Order, Refusal> =>
  inStock(order) ? Result.ok(withShipping(order)) : Result.err('soldOut');
const charge = (order: Order): Result<Order, Refusal> =>
  isPaid(order) ? Result.ok(withFee(order)) : Result.err('declined');

type Later = Promise<Result<Order, Refusal>>;

const findLater = (id: number): Later => Promise.resolve(find(id));
const reserveLater = (order: Order): Later => Promise.resolve(reserve(order));
const chargeLater = (order: Order): Later => Promise.resolve(charge(order));

function* checkout(id: number): Generator<Err<never, Refusal>, Result<number, Refusal>> {
  const found = yield* find(id);
  const reserved = yield* reserve(found);
  const charged = yield* charge(withTax(reserved));
  return Result.ok(totalOf(charged));
}

// A plain `await` is faster than `Result.await`, which adds an async generator to each step.
async function* checkoutLater(
  id: number,
): AsyncGenerator<Err<never, Refusal>, Result<number, Refusal>> {
  const found = yield* await findLater(id);
  const reserved = yield* await reserveLater(found);
  const charged = yield* await chargeLater(withTax(reserved));
  return Result.ok(totalOf(charged));
}

class OrderMissing extends TaggedError('OrderMissing')<{ id: number; message: string }> {}

export const contender: Contender = {
  chain: (id) =>
    find(id)
      .andThen(reserve)
      .map(withTax)
      .andThen(charge)
      .map(totalOf)
      .mapError(statusOf)
      .match({ ok: same, err: same }),

  all(ids) {
    const results = ids.map(find);
    return () => Result.all(results).match({ ok: spotCheck, err: statusOf });
  },

  fn: (id) => Result.gen(() => checkout(id)).match({ ok: same, err: statusOf }),

  gen: (id) =>
    Result.gen(function* () {
      const found = yield* find(id);
      const reserved = yield* reserve(found);
      const charged = yield* charge(withTax(reserved));
      return Result.ok(totalOf(charged));
    }).match({ ok: same, err: statusOf }),

  // It has no async Result type, so a chain is awaited at each async step.
  async asyncChain(id) {
    const found = await findLater(id);
    const reserved = await found.andThenAsync(reserveLater);
    const charged = await reserved.map(withTax).andThenAsync(chargeLater);
    return charged.map(totalOf).mapError(statusOf).match({ ok: same, err: same });
  },

  asyncFn: (id) =>
    Result.gen(() => checkoutLater(id)).then((result) => result.match({ ok: same, err: statusOf })),

  fault(id) {
    const error = new OrderMissing({ id, message: 'No such order' });
    return report(error, error.id);
  },

  carry: (payload) =>
    Result.ok(payload)
      .map(() => payload)
      .andThen(() => Result.err(payload))
      .mapError(() => payload)
      .tryRecover(() => Result.ok(payload))
      .andThenAsync(() => Promise.resolve(Result.err(payload))),
};
