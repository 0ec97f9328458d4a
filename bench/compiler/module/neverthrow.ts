import { err, ok, Result, ResultAsync, safeTry } from 'neverthrow';
import { audit, blank, open, readDraft, reply, store } from './domain.js';
import type { Draft, Order, Owner, Quote, Receipt, User } from './domain.js';

// It has no error class, and no matching by code.

export class OrderInvalid extends Error {
  readonly code = 'OrderInvalid';
}
export class OrderMissing extends Error {
  readonly code = 'OrderMissing';
}
export class OrderDeclined extends Error {
  readonly code = 'OrderDeclined';
}
export class OrderForbidden extends Error {
  readonly code = 'OrderForbidden';
}
export class OrderStoreDown extends Error {
  readonly code = 'OrderStoreDown';
}

const down = (cause: unknown): OrderStoreDown => new OrderStoreDown(String(cause));

function parse(text: string): Result<Draft, OrderInvalid> {
  const draft = readDraft(text);
  return draft ? ok(draft) : err(new OrderInvalid(text));
}

function price(order: Order): Result<Quote, OrderDeclined> {
  if (order.state === 'paid') return err(new OrderDeclined(order.id));
  return ok({ cents: order.quantity * 250 });
}

function authorize(order: Order, user: User): Result<Order, OrderForbidden> {
  if (order.ownerId !== user.id) return err(new OrderForbidden(user.id));
  return ok(order);
}

const load = (id: string): ResultAsync<Order, OrderMissing | OrderStoreDown> =>
  ResultAsync.fromPromise(store.find(id), down).andThen((order) =>
    order ? ok(order) : err(new OrderMissing(id)),
  );

const loadOwner = (id: string): ResultAsync<Owner, OrderStoreDown> =>
  ResultAsync.fromPromise(store.owner(id), down);

const save = (order: Order): ResultAsync<Receipt, OrderStoreDown> =>
  ResultAsync.fromPromise(store.save(order), down);

export const quote = (text: string, user: User) =>
  parse(text)
    .map(open)
    .andThen((order) => authorize(order, user))
    .andThen(price)
    .map(({ cents }) => ({ total: cents / 100 }));

export const validate = (text: string) =>
  parse(text)
    .andThen((draft) => (draft.quantity < 100 ? ok(draft) : err(new OrderDeclined('Too many'))))
    .map(open)
    .andTee((order) => {
      audit(order.id);
    })
    .mapErr((error) => ({ reason: error.message }));

export const estimate = (text: string) =>
  parse(text)
    .map(open)
    .andThen(price)
    .map(({ cents }) => cents)
    .orElse((error) => (error.code === 'OrderDeclined' ? ok(0) : err(error)));

export const preview = (text: string, user: User) =>
  safeTry(function* () {
    const draft = yield* parse(text);
    const order = yield* authorize(open(draft), user);
    const { cents } = yield* price(order);
    return ok({ order, cents });
  });

export const compare = (text: string, order: Order, user: User) =>
  Result.combine([parse(text), price(order), authorize(order, user)]).map(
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
    .asyncAndThen(save)
    .andTee(({ revision }) => {
      audit(String(revision));
    })
    .mapErr((error) => ({ reason: error.message }));

export const reprice = (id: string) =>
  load(id)
    .orElse((error) => (error.code === 'OrderMissing' ? ok(blank(id)) : err(error)))
    .andThen(price)
    .map(({ cents }) => ({ id, cents }));

export const checkout = (id: string, user: User) =>
  safeTry(async function* () {
    const found = yield* load(id);
    const order = yield* authorize(found, user);
    const { cents } = yield* price(order);
    const receipt = yield* save({ ...order, state: 'paid' });
    return ok({ receipt, cents });
  });

export const overview = (id: string, user: User) =>
  ResultAsync.combine([load(id), loadOwner(user.id)]).andThen(([order, owner]) =>
    price(order).map(({ cents }) => ({ name: owner.name, cents })),
  );

export const routes = (text: string, order: Order, user: User) => ({
  quote: quote(text, user).match(
    ({ total }) => reply(200, total),
    (error) => {
      switch (error.code) {
        case 'OrderInvalid':
          return reply(400, error.message);
        case 'OrderForbidden':
          return reply(403, null);
        case 'OrderDeclined':
          return reply(409, error.message);
      }
    },
  ),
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
  update: update(order.id, 1, user).match(
    ({ revision }) => reply(200, revision),
    (error) => {
      switch (error.code) {
        case 'OrderMissing':
          return reply(404, error.message);
        case 'OrderForbidden':
          return reply(403, null);
        case 'OrderStoreDown':
          return reply(503, null);
      }
    },
  ),
  create: create(text).match(
    ({ revision }) => reply(201, revision),
    ({ reason }) => reply(400, reason),
  ),
  reprice: reprice(order.id).match(
    ({ cents }) => reply(200, cents),
    (error) => reply(400, error.message),
  ),
  checkout: checkout(order.id, user).match(
    ({ receipt }) => reply(200, receipt),
    (error) => {
      switch (error.code) {
        case 'OrderMissing':
          return reply(404, error.message);
        case 'OrderForbidden':
          return reply(403, null);
        case 'OrderDeclined':
          return reply(409, error.message);
        case 'OrderStoreDown':
          return reply(503, null);
      }
    },
  ),
  overview: overview(order.id, user).match(
    ({ name }) => reply(200, name),
    (error) => reply(400, error.message),
  ),
});
