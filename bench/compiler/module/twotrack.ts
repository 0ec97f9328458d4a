import { AsyncResult, Fault, Result } from 'twotrack';
import { audit, blank, open, readDraft, reply, store } from './domain.js';
import type { Draft, Order, Owner, Quote, Receipt, User } from './domain.js';

export class OrderInvalid extends Fault.define('OrderInvalid') {}
export class OrderMissing extends Fault.define('OrderMissing') {}
export class OrderDeclined extends Fault.define('OrderDeclined') {}
export class OrderForbidden extends Fault.define('OrderForbidden') {}
export class OrderStoreDown extends Fault.define('OrderStoreDown') {}

const down = (cause: unknown): OrderStoreDown => new OrderStoreDown(String(cause));

const parse = (text: string): Result<Draft, OrderInvalid> =>
  Result.fromNullable(readDraft(text), () => new OrderInvalid(text));

function price(order: Order): Result<Quote, OrderDeclined> {
  if (order.state === 'paid') return Result.err(new OrderDeclined(order.id));
  return Result.ok({ cents: order.quantity * 250 });
}

function authorize(order: Order, user: User): Result<Order, OrderForbidden> {
  if (order.ownerId !== user.id) return Result.err(new OrderForbidden(user.id));
  return Result.ok(order);
}

const load = (id: string): AsyncResult<Order, OrderMissing | OrderStoreDown> =>
  AsyncResult.fromPromise(store.find(id), down).andThen((order) =>
    Result.fromNullable(order, () => new OrderMissing(id)),
  );

const loadOwner = (id: string): AsyncResult<Owner, OrderStoreDown> =>
  AsyncResult.fromPromise(store.owner(id), down);

const save = (order: Order): AsyncResult<Receipt, OrderStoreDown> =>
  AsyncResult.fromPromise(store.save(order), down);

export const quote = (text: string, user: User) =>
  parse(text)
    .map(open)
    .andThen((order) => authorize(order, user))
    .andThen(price)
    .map(({ cents }) => ({ total: cents / 100 }));

export const validate = (text: string) =>
  parse(text)
    .ensure(
      (draft) => draft.quantity < 100,
      () => new OrderDeclined('Too many'),
    )
    .map(open)
    .tap((order) => {
      audit(order.id);
    })
    .mapErr((error) => ({ reason: error.message }));

export const estimate = (text: string) =>
  parse(text)
    .map(open)
    .andThen(price)
    .map(({ cents }) => cents)
    .recover({ OrderDeclined: () => Result.ok(0) });

export const preview = (text: string, user: User) =>
  Result.gen(function* () {
    const draft = yield* parse(text);
    const order = yield* authorize(open(draft), user);
    const { cents } = yield* price(order);
    return { order, cents };
  });

export const compare = (text: string, order: Order, user: User) =>
  Result.all([parse(text), price(order), authorize(order, user)]).map(
    ([draft, { cents }, { id }]) => ({ id, cents: cents * draft.quantity }),
  );

export const update = (id: string, quantity: number, user: User) =>
  load(id)
    .andThen((order) => authorize(order, user))
    .map((order) => ({ ...order, quantity }))
    .andThen(save)
    .map(({ revision }) => ({ id, revision }));

export const create = (text: string) =>
  parse(text)
    .map(open)
    .andThenAsync(save)
    .tap(({ revision }) => {
      audit(String(revision));
    })
    .mapErr((error) => ({ reason: error.message }));

export const reprice = (id: string) =>
  load(id)
    .recover({ OrderMissing: () => Result.ok(blank(id)) })
    .andThen(price)
    .map(({ cents }) => ({ id, cents }));

export const checkout = (id: string, user: User) =>
  AsyncResult.gen(function* () {
    const found = yield* load(id);
    const order = yield* authorize(found, user);
    const { cents } = yield* price(order);
    const receipt = yield* save({ ...order, state: 'paid' });
    return { receipt, cents };
  });

export const overview = (id: string, user: User) =>
  AsyncResult.all([load(id), loadOwner(user.id)]).andThen(([order, owner]) =>
    price(order).map(({ cents }) => ({ name: owner.name, cents })),
  );

export const routes = (text: string, order: Order, user: User) => ({
  quote: quote(text, user).match(({ total }) => reply(200, total), {
    OrderInvalid: (error) => reply(400, error.message),
    OrderForbidden: () => reply(403, null),
    OrderDeclined: (error) => reply(409, error.message),
  }),
  validate: validate(text).match(
    ({ id }) => reply(200, id),
    ({ reason }) => reply(400, reason),
  ),
  estimate: estimate(text).match(
    (cents) => reply(200, cents),
    (error) => reply(400, error.message),
  ),
  preview: preview(text, user).match(
    ({ cents }) => reply(200, cents),
    (error) => reply(400, error.message),
  ),
  compare: compare(text, order, user).match(
    ({ cents }) => reply(200, cents),
    (error) => reply(400, error.message),
  ),
  update: update(order.id, 1, user).match(({ revision }) => reply(200, revision), {
    OrderMissing: (error) => reply(404, error.message),
    OrderForbidden: () => reply(403, null),
    OrderStoreDown: () => reply(503, null),
  }),
  create: create(text).match(
    ({ revision }) => reply(201, revision),
    ({ reason }) => reply(400, reason),
  ),
  reprice: reprice(order.id).match(
    ({ cents }) => reply(200, cents),
    (error) => reply(400, error.message),
  ),
  checkout: checkout(order.id, user).match(({ receipt }) => reply(200, receipt), {
    OrderMissing: (error) => reply(404, error.message),
    OrderForbidden: () => reply(403, null),
    OrderDeclined: (error) => reply(409, error.message),
    OrderStoreDown: () => reply(503, null),
  }),
  overview: overview(order.id, user).match(
    ({ name }) => reply(200, name),
    (error) => reply(400, error.message),
  ),
});
