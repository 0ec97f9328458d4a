import { Result, TaggedError } from 'better-result';
import { audit, blank, open, readDraft, reply, store } from './domain.js';
import type { Draft, Order, Owner, Quote, Receipt, User } from './domain.js';

// It has no async Result type, so a chain is awaited at each async step.

export class OrderInvalid extends TaggedError('OrderInvalid')<{ message: string }> {}
export class OrderMissing extends TaggedError('OrderMissing')<{ message: string }> {}
export class OrderDeclined extends TaggedError('OrderDeclined')<{ message: string }> {}
export class OrderForbidden extends TaggedError('OrderForbidden')<{ message: string }> {}
export class OrderStoreDown extends TaggedError('OrderStoreDown')<{ message: string }> {}

const down = (cause: unknown): OrderStoreDown => new OrderStoreDown({ message: String(cause) });

function parse(text: string): Result<Draft, OrderInvalid> {
  const draft = readDraft(text);
  return draft ? Result.ok(draft) : Result.err(new OrderInvalid({ message: text }));
}

function price(order: Order): Result<Quote, OrderDeclined> {
  if (order.state === 'paid') return Result.err(new OrderDeclined({ message: order.id }));
  return Result.ok({ cents: order.quantity * 250 });
}

function authorize(order: Order, user: User): Result<Order, OrderForbidden> {
  if (order.ownerId !== user.id) return Result.err(new OrderForbidden({ message: user.id }));
  return Result.ok(order);
}

const load = (id: string): Promise<Result<Order, OrderMissing | OrderStoreDown>> =>
  Result.tryPromise({ try: () => store.find(id), catch: down }).then((found) =>
    found.andThen((order) =>
      order ? Result.ok(order) : Result.err(new OrderMissing({ message: id })),
    ),
  );

const loadOwner = (id: string): Promise<Result<Owner, OrderStoreDown>> =>
  Result.tryPromise({ try: () => store.owner(id), catch: down });

const save = (order: Order): Promise<Result<Receipt, OrderStoreDown>> =>
  Result.tryPromise({ try: () => store.save(order), catch: down });

export const quote = (text: string, user: User) =>
  parse(text)
    .map(open)
    .andThen((order) => authorize(order, user))
    .andThen(price)
    .map(({ cents }) => ({ total: cents / 100 }));

export const validate = (text: string) =>
  parse(text)
    .andThen((draft) =>
      draft.quantity < 100
        ? Result.ok(draft)
        : Result.err(new OrderDeclined({ message: 'Too many' })),
    )
    .map(open)
    .tap((order) => {
      audit(order.id);
    })
    .mapError((error) => ({ reason: error.message }));

export const estimate = (text: string) =>
  parse(text)
    .map(open)
    .andThen(price)
    .map(({ cents }) => cents)
    .tryRecover((error) => (error._tag === 'OrderDeclined' ? Result.ok(0) : Result.err(error)));

export const preview = (text: string, user: User) =>
  Result.gen(function* () {
    const draft = yield* parse(text);
    const order = yield* authorize(open(draft), user);
    const { cents } = yield* price(order);
    return Result.ok({ order, cents });
  });

export const compare = (text: string, order: Order, user: User) =>
  Result.all([parse(text), price(order), authorize(order, user)]).map(
    ([draft, { cents }, { id }]) => ({ id, cents: cents * draft.quantity }),
  );

export const update = async (id: string, quantity: number, user: User) => {
  const saved = await (
    await load(id)
  )
    .andThen((order) => authorize(order, user))
    .map((order) => ({ ...order, quantity }))
    .andThenAsync(save);
  return saved.map(({ revision }) => ({ id, revision }));
};

export const create = async (text: string) =>
  (await parse(text).map(open).andThenAsync(save))
    .tap(({ revision }) => {
      audit(String(revision));
    })
    .mapError((error) => ({ reason: error.message }));

export const reprice = async (id: string) =>
  (await load(id))
    .tryRecover((error) =>
      error._tag === 'OrderMissing' ? Result.ok(blank(id)) : Result.err(error),
    )
    .andThen(price)
    .map(({ cents }) => ({ id, cents }));

export const checkout = (id: string, user: User) =>
  Result.gen(async function* () {
    const found = yield* Result.await(load(id));
    const order = yield* authorize(found, user);
    const { cents } = yield* price(order);
    const receipt = yield* Result.await(save({ ...order, state: 'paid' }));
    return Result.ok({ receipt, cents });
  });

export const overview = async (id: string, user: User) =>
  (await Result.allAsync([load(id), loadOwner(user.id)])).andThen(([order, owner]) =>
    price(order).map(({ cents }) => ({ name: owner.name, cents })),
  );

export const routes = (text: string, order: Order, user: User) => ({
  quote: quote(text, user).match({
    ok: ({ total }) => reply(200, total),
    err: (failure) =>
      failure.match({
        OrderInvalid: (error) => reply(400, error.message),
        OrderForbidden: () => reply(403, null),
        OrderDeclined: (error) => reply(409, error.message),
      }),
  }),
  validate: validate(text).match({
    ok: ({ id }) => reply(200, id),
    err: ({ reason }) => reply(400, reason),
  }),
  estimate: estimate(text).match({
    ok: (cents) => reply(200, cents),
    err: (error) => reply(400, error.message),
  }),
  preview: preview(text, user).match({
    ok: ({ cents }) => reply(200, cents),
    err: (error) => reply(400, error.message),
  }),
  compare: compare(text, order, user).match({
    ok: ({ cents }) => reply(200, cents),
    err: (error) => reply(400, error.message),
  }),
  update: update(order.id, 1, user).then((result) =>
    result.match({
      ok: ({ revision }) => reply(200, revision),
      err: (failure) =>
        failure.match({
          OrderMissing: (error) => reply(404, error.message),
          OrderForbidden: () => reply(403, null),
          OrderStoreDown: () => reply(503, null),
        }),
    }),
  ),
  create: create(text).then((result) =>
    result.match({
      ok: ({ revision }) => reply(201, revision),
      err: ({ reason }) => reply(400, reason),
    }),
  ),
  reprice: reprice(order.id).then((result) =>
    result.match({
      ok: ({ cents }) => reply(200, cents),
      err: (error) => reply(400, error.message),
    }),
  ),
  checkout: checkout(order.id, user).then((result) =>
    result.match({
      ok: ({ receipt }) => reply(200, receipt),
      err: (failure) =>
        failure.match({
          OrderMissing: (error) => reply(404, error.message),
          OrderForbidden: () => reply(403, null),
          OrderDeclined: (error) => reply(409, error.message),
          OrderStoreDown: () => reply(503, null),
        }),
    }),
  ),
  overview: overview(order.id, user).then((result) =>
    result.match({ ok: ({ name }) => reply(200, name), err: (error) => reply(400, error.message) }),
  ),
});
