// Each fault is declared once. Its category decides the HTTP status, and its fields reach the caller.
import { Fault } from 'twotrack';
import { z } from 'zod';

export class OrderNotFound extends Fault.define('OrderNotFound', {
  category: 'notFound',
  fields: z.object({ id: z.string() }),
  message: ({ id }) => `There is no order ${id}`,
}) {}

export class UnknownProduct extends Fault.define('UnknownProduct', {
  category: 'businessRule',
  fields: z.object({ sku: z.string() }),
  message: ({ sku }) => `We do not sell ${sku}`,
}) {}

export class OutOfStock extends Fault.define('OutOfStock', {
  category: 'conflict',
  fields: z.object({ sku: z.string(), left: z.number() }),
  message: ({ sku, left }) => `Not enough ${sku}: ${left} left`,
}) {}

export class Undeliverable extends Fault.define('Undeliverable', {
  category: 'businessRule',
  fields: z.object({ country: z.string() }),
  message: ({ country }) => `No carrier delivers to ${country}`,
}) {}

export class PaymentDeclined extends Fault.define('PaymentDeclined', {
  category: 'businessRule',
  fields: z.object({ amount: z.number() }),
  message: ({ amount }) => `A payment of ${amount} cents was declined`,
}) {}

/** A 503, so the caller learns its code and not its message. */
export class PaymentsDown extends Fault.define('PaymentsDown', { category: 'unavailable' }) {}
