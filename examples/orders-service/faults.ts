// A fault's category decides its HTTP status, so the domain never names one.
import { Fault } from 'twotrack';

export class OrderNotFound extends Fault.define('OrderNotFound', { category: 'notFound' }) {
  constructor(id: string) {
    super(`There is no order ${id}`);
  }
}

export class UnknownProduct extends Fault.define('UnknownProduct', { category: 'businessRule' }) {
  constructor(sku: string) {
    super(`We do not sell ${sku}`);
  }
}

export class OutOfStock extends Fault.define('OutOfStock', { category: 'conflict' }) {
  constructor(sku: string, left: number) {
    super(`Not enough ${sku}: ${left} left`);
  }
}

export class PaymentDeclined extends Fault.define('PaymentDeclined', { category: 'businessRule' }) {
  constructor(amount: number) {
    super(`A payment of ${amount} cents was declined`);
  }
}

export class Undeliverable extends Fault.define('Undeliverable', { category: 'businessRule' }) {
  constructor(country: string) {
    super(`No carrier delivers to ${country}`);
  }
}
