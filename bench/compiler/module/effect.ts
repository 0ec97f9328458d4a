import * as Data from 'effect/Data';
import * as Effect from 'effect/Effect';
import * as Match from 'effect/Match';
import * as Result from 'effect/Result';
import { audit, blank, open, readDraft, reply, store } from './domain.js';
import type { Draft, Order, Owner, Quote, Receipt, User } from './domain.js';

// Sync work uses effect's Result, and async work an Effect.

export class OrderInvalid extends Data.TaggedError('OrderInvalid')<{ message: string }> {}
export class OrderMissing extends Data.TaggedError('OrderMissing')<{ message: string }> {}
export class OrderDeclined extends Data.TaggedError('OrderDeclined')<{ message: string }> {}
export class OrderForbidden extends Data.TaggedError('OrderForbidden')<{ message: string }> {}
export class OrderStoreDown extends Data.TaggedError('OrderStoreDown')<{ message: string }> {}

const down = (cause: unknown): OrderStoreDown => new OrderStoreDown({ message: String(cause) });

const parse = (text: string): Result.Result<Draft, OrderInvalid> =>
  Result.fromNullishOr(readDraft(text), () => new OrderInvalid({ message: text }));

function price(order: Order): Result.Result<Quote, OrderDeclined> {
  if (order.state === 'paid') return Result.fail(new OrderDeclined({ message: order.id }));
  return Result.succeed({ cents: order.quantity * 250 });
}

function authorize(order: Order, user: User): Result.Result<Order, OrderForbidden> {
  if (order.ownerId !== user.id) return Result.fail(new OrderForbidden({ message: user.id }));
  return Result.succeed(order);
}

const load = (id: string): Effect.Effect<Order, OrderMissing | OrderStoreDown> =>
  Effect.tryPromise({ try: () => store.find(id), catch: down }).pipe(
    Effect.flatMap((order) =>
      order ? Effect.succeed(order) : Effect.fail(new OrderMissing({ message: id })),
    ),
  );

const loadOwner = (id: string): Effect.Effect<Owner, OrderStoreDown> =>
  Effect.tryPromise({ try: () => store.owner(id), catch: down });

const save = (order: Order): Effect.Effect<Receipt, OrderStoreDown> =>
  Effect.tryPromise({ try: () => store.save(order), catch: down });

export const quote = (text: string, user: User) =>
  parse(text).pipe(
    Result.map(open),
    Result.flatMap((order) => authorize(order, user)),
    Result.flatMap(price),
    Result.map(({ cents }) => ({ total: cents / 100 })),
  );

export const validate = (text: string) =>
  parse(text).pipe(
    Result.filterOrFail(
      (draft) => draft.quantity < 100,
      () => new OrderDeclined({ message: 'Too many' }),
    ),
    Result.map(open),
    Result.tap((order) => {
      audit(order.id);
    }),
    Result.mapError((error) => ({ reason: error.message })),
  );

export const estimate = (text: string) =>
  parse(text).pipe(
    Result.map(open),
    Result.flatMap(price),
    Result.map(({ cents }) => cents),
    Result.orElse((error) =>
      error._tag === 'OrderDeclined' ? Result.succeed(0) : Result.fail(error),
    ),
  );

export const preview = (text: string, user: User) =>
  Result.gen(function* () {
    const draft = yield* parse(text);
    const order = yield* authorize(open(draft), user);
    const { cents } = yield* price(order);
    return { order, cents };
  });

export const compare = (text: string, order: Order, user: User) =>
  Result.all([parse(text), price(order), authorize(order, user)]).pipe(
    Result.map(([draft, { cents }, { id }]) => ({ id, cents: cents * draft.quantity })),
  );

export const update = (id: string, quantity: number, user: User) =>
  load(id).pipe(
    Effect.flatMap((order) => Effect.fromResult(authorize(order, user))),
    Effect.map((order) => ({ ...order, quantity })),
    Effect.flatMap(save),
    Effect.map(({ revision }) => ({ id, revision })),
  );

export const create = (text: string) =>
  Effect.fromResult(parse(text)).pipe(
    Effect.map(open),
    Effect.flatMap(save),
    Effect.tap(({ revision }) =>
      Effect.sync(() => {
        audit(String(revision));
      }),
    ),
    Effect.mapError((error) => ({ reason: error.message })),
  );

export const reprice = (id: string) =>
  load(id).pipe(
    Effect.catchTag('OrderMissing', () => Effect.succeed(blank(id))),
    Effect.flatMap((order) => Effect.fromResult(price(order))),
    Effect.map(({ cents }) => ({ id, cents })),
  );

export const checkout = (id: string, user: User) =>
  Effect.gen(function* () {
    const found = yield* load(id);
    const order = yield* Effect.fromResult(authorize(found, user));
    const { cents } = yield* Effect.fromResult(price(order));
    const receipt = yield* save({ ...order, state: 'paid' });
    return { receipt, cents };
  });

export const overview = (id: string, user: User) =>
  Effect.all([load(id), loadOwner(user.id)], { concurrency: 2 }).pipe(
    Effect.flatMap(([order, owner]) =>
      Effect.fromResult(Result.map(price(order), ({ cents }) => ({ name: owner.name, cents }))),
    ),
  );

export const routes = (text: string, order: Order, user: User) => ({
  quote: Result.match(quote(text, user), {
    onSuccess: ({ total }) => reply(200, total),
    onFailure: (failure) =>
      Match.valueTags(failure, {
        OrderInvalid: (error) => reply(400, error.message),
        OrderForbidden: () => reply(403, null),
        OrderDeclined: (error) => reply(409, error.message),
      }),
  }),
  validate: Result.match(validate(text), {
    onSuccess: ({ id }) => reply(200, id),
    onFailure: ({ reason }) => reply(400, reason),
  }),
  estimate: Result.match(estimate(text), {
    onSuccess: (cents) => reply(200, cents),
    onFailure: (error) => reply(400, error.message),
  }),
  preview: Result.match(preview(text, user), {
    onSuccess: ({ cents }) => reply(200, cents),
    onFailure: (error) => reply(400, error.message),
  }),
  compare: Result.match(compare(text, order, user), {
    onSuccess: ({ cents }) => reply(200, cents),
    onFailure: (error) => reply(400, error.message),
  }),
  update: Effect.runPromise(
    Effect.match(update(order.id, 1, user), {
      onSuccess: ({ revision }) => reply(200, revision),
      onFailure: (failure) =>
        Match.valueTags(failure, {
          OrderMissing: (error) => reply(404, error.message),
          OrderForbidden: () => reply(403, null),
          OrderStoreDown: () => reply(503, null),
        }),
    }),
  ),
  create: Effect.runPromise(
    Effect.match(create(text), {
      onSuccess: ({ revision }) => reply(201, revision),
      onFailure: ({ reason }) => reply(400, reason),
    }),
  ),
  reprice: Effect.runPromise(
    Effect.match(reprice(order.id), {
      onSuccess: ({ cents }) => reply(200, cents),
      onFailure: (error) => reply(400, error.message),
    }),
  ),
  checkout: Effect.runPromise(
    Effect.match(checkout(order.id, user), {
      onSuccess: ({ receipt }) => reply(200, receipt),
      onFailure: (failure) =>
        Match.valueTags(failure, {
          OrderMissing: (error) => reply(404, error.message),
          OrderForbidden: () => reply(403, null),
          OrderDeclined: (error) => reply(409, error.message),
          OrderStoreDown: () => reply(503, null),
        }),
    }),
  ),
  overview: Effect.runPromise(
    Effect.match(overview(order.id, user), {
      onSuccess: ({ name }) => reply(200, name),
      onFailure: (error) => reply(400, error.message),
    }),
  ),
});
