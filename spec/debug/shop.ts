// Traced chains with every kind of station, for the page's specs.
import { setTimeout as sleep } from 'node:timers/promises';
import { Fault, NotFoundError, Result, TimeoutError } from 'twotrack';

class CardDeclined extends Fault.define('CardDeclined', { category: 'businessRule' }) {}

interface Order {
  id: number;
  items: string[];
  total: number;
}

const hasItems = ({ items }: Order) => items.length > 0;
const sendReceipt = ({ id }: Order) => `Receipt ${id}`;
const logFailure = () => undefined;

async function findStock(order: Order) {
  await sleep(12);
  return Result.ok(order);
}

const reserveStock = (order: Order) =>
  Result.ok(order).trace('reserve stock').andThenAsync(findStock);

async function chargeCard(order: Order) {
  await sleep(34);
  if (order.total < 100) return Result.ok(order);
  const cause = new TimeoutError('The bank did not confirm', {
    cause: new Error('socket hang up'),
  });
  const meta = { total: order.total, token: 'tok_4242' };
  return Result.err(new CardDeclined('The card was declined', { meta, cause }));
}

async function payByInvoice() {
  await sleep(9);
  return Result.ok({ invoice: 'INV-2041', dueInDays: 14 });
}

/** Succeeds below a total of 100; from there on the card is declined, and that is handled. */
export const checkout = (total: number) =>
  Result.ok({ id: 2041, items: ['teapot', 'sencha'], total })
    .trace('checkout')
    .ensure(hasItems, 'empty')
    .andThenAsync(reserveStock)
    .andThen(chargeCard)
    .map(sendReceipt)
    .tapErr(logFailure)
    .orElse(payByInvoice);

const findOrder = (id: number) => Result.err(new NotFoundError(`No order ${id}`));

/** Fails. */
export const refund = (id: number) => Result.ok(id).trace('refund').andThen(findOrder).map(String);

/** Succeeds, along two branches. */
export function quote() {
  const net = Result.ok(41.5).trace('quote').map(Math.abs);
  return [net.map(Math.ceil), net.map(Math.floor).map(String)];
}
