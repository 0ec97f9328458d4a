import * as Data from 'effect/Data';
import * as Effect from 'effect/Effect';
import * as Result from 'effect/Result';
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

// Sync work uses effect's Result, which needs no fiber, and data-first calls, which need no closures.

const find = (id: number): Result.Result<Order, Refusal> =>
  exists(id) ? Result.succeed(orderFor(id)) : Result.fail('missing');
const reserve = (order: Order): Result.Result<Order, Refusal> =>
  inStock(order) ? Result.succeed(withShipping(order)) : Result.fail('soldOut');
const charge = (order: Order): Result.Result<Order, Refusal> =>
  isPaid(order) ? Result.succeed(withFee(order)) : Result.fail('declined');

type Later = Effect.Effect<Order, Refusal>;

// `Effect.callback` is the cheapest way in from a promise: one step, and no AbortSignal.
const fromPromise = (promise: Promise<Result.Result<Order, Refusal>>): Later =>
  Effect.callback((resume) => {
    void promise.then((result) => {
      resume(Effect.fromResult(result));
    });
  });

const findLater = (id: number): Later => fromPromise(Promise.resolve(find(id)));
const reserveLater = (order: Order): Later => fromPromise(Promise.resolve(reserve(order)));
const chargeLater = (order: Order): Later => fromPromise(Promise.resolve(charge(order)));

function* checkout(id: number) {
  const found = yield* find(id);
  const reserved = yield* reserve(found);
  const charged = yield* charge(withTax(reserved));
  return totalOf(charged);
}

const checkoutLater = Effect.fnUntraced(function* (id: number) {
  const found = yield* findLater(id);
  const reserved = yield* reserveLater(found);
  const charged = yield* chargeLater(withTax(reserved));
  return totalOf(charged);
});

// Effect makes a signal for a callback that declares a parameter for it.
const findUnlessAborted = (id: number): Later =>
  Effect.callback((resume, signal) => {
    void Promise.resolve(find(signal.aborted ? 0 : id)).then((result) => {
      resume(Effect.fromResult(result));
    });
  });

const forEach = (ids: readonly number[], step: (id: number) => Later): Promise<number> =>
  Effect.runPromise(
    Effect.match(Effect.forEach(ids, step, { concurrency }), {
      onSuccess: spotCheck,
      onFailure: statusOf,
    }),
  );

class OrderMissing extends Data.TaggedError('OrderMissing')<{ id: number; message: string }> {}

export const contender: Contender = {
  chain(id) {
    const taxed = Result.map(Result.flatMap(find(id), reserve), withTax);
    const total = Result.map(Result.flatMap(taxed, charge), totalOf);
    return Result.match(Result.mapError(total, statusOf), { onSuccess: same, onFailure: same });
  },

  all(ids) {
    const results = ids.map(find);
    return () => Result.match(Result.all(results), { onSuccess: spotCheck, onFailure: statusOf });
  },

  fn: (id) =>
    Result.match(
      Result.gen(() => checkout(id)),
      { onSuccess: same, onFailure: statusOf },
    ),

  gen: (id) =>
    Result.match(
      Result.gen(function* () {
        const found = yield* find(id);
        const reserved = yield* reserve(found);
        const charged = yield* charge(withTax(reserved));
        return totalOf(charged);
      }),
      { onSuccess: same, onFailure: statusOf },
    ),

  asyncChain(id) {
    const taxed = Effect.map(Effect.flatMap(findLater(id), reserveLater), withTax);
    const total = Effect.map(Effect.flatMap(taxed, chargeLater), totalOf);
    return Effect.runPromise(
      Effect.match(Effect.mapError(total, statusOf), { onSuccess: same, onFailure: same }),
    );
  },

  asyncFn: (id) =>
    Effect.runPromise(Effect.match(checkoutLater(id), { onSuccess: same, onFailure: statusOf })),

  traverse: (ids) => forEach(ids, findLater),

  traverseWithSignal: (ids) => forEach(ids, findUnlessAborted),

  fault(id) {
    const error = new OrderMissing({ id, message: 'No such order' });
    return report(error, error.id);
  },

  carry: (payload) =>
    Result.succeed(payload).pipe(
      Result.map(() => payload),
      Result.flatMap(() => Result.fail(payload)),
      Result.mapError(() => payload),
      Result.orElse(() => Result.succeed(payload)),
      Effect.fromResult,
      Effect.map(() => payload),
      Effect.flatMap(() => Effect.fail(payload)),
      Effect.mapError(() => payload),
      Effect.runPromiseExit,
    ),
};
