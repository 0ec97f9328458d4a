import { all, err, ok, type Result } from 'true-myth/result';
import { fromResult, fromUnsafePromise, reject, type Task } from 'true-myth/task';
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

const findLater = (id: number): Task<Order, Refusal> =>
  fromUnsafePromise(Promise.resolve(find(id)));
const reserveLater = (order: Order): Task<Order, Refusal> =>
  fromUnsafePromise(Promise.resolve(reserve(order)));
const chargeLater = (order: Order): Task<Order, Refusal> =>
  fromUnsafePromise(Promise.resolve(charge(order)));

export const contender: Contender = {
  chain: (id) =>
    find(id)
      .andThen(reserve)
      .map(withTax)
      .andThen(charge)
      .map(totalOf)
      .mapErr(statusOf)
      .match({ Ok: same, Err: same }),

  all(ids) {
    const results = ids.map(find);
    return () => all(results).match({ Ok: spotCheck, Err: statusOf });
  },

  asyncChain: (id) =>
    findLater(id)
      .andThen(reserveLater)
      .map(withTax)
      .andThen(chargeLater)
      .map(totalOf)
      .mapRejected(statusOf)
      .match({ Resolved: same, Rejected: same }),

  carry: (payload) =>
    fromResult(
      ok(payload)
        .map(() => payload)
        .andThen(() => err(payload))
        .mapErr(() => payload)
        .orElse(() => ok(payload)),
    )
      .map(() => payload)
      .andThen(() => reject(payload))
      .mapRejected(() => payload)
      .match({ Resolved: () => payload, Rejected: () => payload }),
};
