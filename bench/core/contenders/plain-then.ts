// The async chain as native promises alone: one `then` a step, with no object or closure around it.
import type { Contender } from '../contender.js';
import { statusOf, totalOf, withTax } from '../orders.js';
import { charge, find, reserve, type Outcome } from './plain-if.js';

const reserveLater = (found: Outcome): Outcome | Promise<Outcome> =>
  found.ok ? Promise.resolve(reserve(found.value)) : found;
const addTax = (reserved: Outcome): Outcome =>
  reserved.ok ? { ok: true, value: withTax(reserved.value) } : reserved;
const chargeLater = (taxed: Outcome): Outcome | Promise<Outcome> =>
  taxed.ok ? Promise.resolve(charge(taxed.value)) : taxed;
const takeTotal = (charged: Outcome): Outcome<number> =>
  charged.ok ? { ok: true, value: totalOf(charged.value) } : charged;
const takeStatus = (total: Outcome<number>): Outcome<number, number> =>
  total.ok ? total : { ok: false, error: statusOf(total.error) };
const read = (outcome: Outcome<number, number>): number =>
  outcome.ok ? outcome.value : outcome.error;

export const contender: Contender = {
  asyncChain: (id) =>
    Promise.resolve(find(id))
      .then(reserveLater)
      .then(addTax)
      .then(chargeLater)
      .then(takeTotal)
      .then(takeStatus)
      .then(read),
};
