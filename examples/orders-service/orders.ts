import { Result } from 'twotrack';
import { Saga } from 'twotrack/resilience';
import { OrderNotFound } from './faults.js';
import type { Payment, Payments } from './payments.js';
import type { NewOrder, Order, OrderFilter } from './schemas.js';
import type { Reservation, Warehouse } from './warehouse.js';

/** An order, and what cancelling it must give back. */
interface Entry {
  readonly order: Order;
  readonly reservation: Reservation;
  readonly payment: Payment;
}

/** The business rules. Nothing here knows about HTTP, and the compiler infers every error. */
export class Orders {
  private readonly entries = new Map<string, Entry>();
  private lastId = 0;

  constructor(
    private readonly warehouse: Warehouse,
    private readonly payments: Payments,
  ) {}

  list({ email }: OrderFilter): Order[] {
    return Array.from(this.entries.values(), ({ order }) => order).filter(
      (order) => email === undefined || order.email === email,
    );
  }

  get(id: string) {
    return this.find(id).map(({ order }) => order);
  }

  /** Reserves the goods, takes the money and books a carrier: all three, or none. */
  place(request: NewOrder) {
    return Saga.start()
      .step(
        'reservation',
        () => this.warehouse.reserve(request.items),
        (reservation) => {
          this.warehouse.release(reservation);
        },
      )
      .step(
        'payment',
        ({ reservation }) => this.payments.charge(reservation.total),
        (payment) => this.payments.refund(payment),
      )
      .step('carrier', () => this.warehouse.bookCarrier(request.country))
      .run({ flatten: true })
      .trace('place order')
      .map(({ reservation, payment, carrier }): Order => {
        const id = String(++this.lastId);
        const order = { id, ...request, total: payment.amount, paymentId: payment.id, carrier };
        this.entries.set(id, { order, reservation, payment });
        return order;
      });
  }

  /** Forgets the order before the refund is awaited, so that two calls cannot both refund it. */
  cancel(id: string) {
    return this.find(id)
      .trace('cancel order')
      .tap(({ reservation }) => {
        this.entries.delete(id);
        this.warehouse.release(reservation);
      })
      .andThenAsync(({ payment }) => this.payments.refund(payment));
  }

  private find(id: string): Result<Entry, OrderNotFound> {
    return Result.fromNullable(this.entries.get(id), () => new OrderNotFound(id));
  }
}
