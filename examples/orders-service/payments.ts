import { AsyncResult } from 'twotrack';
import { PaymentDeclined } from './faults.js';

export interface Payment {
  readonly id: string;
  readonly amount: number;
  status: 'charged' | 'refunded';
}

const cardLimit = 50_000;

/** A payment provider in memory. It is async, as a real one would be. */
export class Payments {
  readonly ledger: Payment[] = [];

  charge(amount: number): AsyncResult<Payment, PaymentDeclined> {
    if (amount > cardLimit) return AsyncResult.err(new PaymentDeclined(amount));
    const payment: Payment = { id: `pay-${this.ledger.length + 1}`, amount, status: 'charged' };
    this.ledger.push(payment);
    return AsyncResult.ok(payment);
  }

  refund(payment: Payment): AsyncResult<void, never> {
    payment.status = 'refunded';
    return AsyncResult.ok();
  }
}
