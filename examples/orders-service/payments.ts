import { AsyncResult } from 'twotrack';
import { PaymentDeclined, PaymentsDown } from './faults.js';
import type { Payment } from './schemas.js';

const CARD_LIMIT = 50_000;

/**
 * A payment provider in memory. It is flaky in the worst way: it loses every third response after
 * it has done the work. Calls with the same idempotency key count once, so a retry is safe.
 */
export class Payments {
  readonly byKey = new Map<string, Payment>();
  private calls = 0;

  charge(key: string, amount: number) {
    return AsyncResult.ok(amount)
      .ensure(
        () => amount <= CARD_LIMIT,
        () => new PaymentDeclined({ amount }),
      )
      .andThen(() => {
        const id = `pay-${this.byKey.size + 1}`;
        const payment = this.byKey.get(key) ?? { id, amount, status: 'charged' };
        this.byKey.set(key, payment);
        return this.respond(payment);
      });
  }

  /** Refunds what was charged under the key, if anything was. */
  refund(key: string) {
    const payment = this.byKey.get(key);
    if (payment) payment.status = 'refunded';
    return this.respond(undefined);
  }

  private respond<T>(value: T) {
    return ++this.calls % 3 === 0
      ? AsyncResult.err(new PaymentsDown('The provider did not respond'))
      : AsyncResult.ok(value);
  }
}
