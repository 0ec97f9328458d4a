/** The job that every contender does: find an order, reserve it, add tax and charge it. */
export interface Order {
  readonly id: number;
  readonly total: number;
}

export type Refusal = 'missing' | 'soldOut' | 'declined';

// Each of the three checks refuses one id in fifteen, so one in five fails, at a varying step.
export const exists = (id: number): boolean => id % 15 !== 0;
export const inStock = (order: Order): boolean => order.id % 15 !== 5;
export const isPaid = (order: Order): boolean => order.id % 15 !== 10;

export const orderFor = (id: number): Order => ({ id, total: 1000 + id });
export const withShipping = ({ id, total }: Order): Order => ({ id, total: total + 499 });
export const withTax = ({ id, total }: Order): Order => ({ id, total: total + (total >> 2) });
export const withFee = ({ id, total }: Order): Order => ({ id, total: total + 30 });
export const totalOf = (order: Order): number => order.total;

const statuses = { missing: 404, soldOut: 409, declined: 402 };
export const statusOf = (refusal: Refusal): number => statuses[refusal];

export const same = <Value>(value: Value): Value => value;

/** Reads a combined list cheaply, so that the time is that of combining. */
export const spotCheck = (orders: readonly Order[]): number =>
  orders.length + (orders[0]?.total ?? 0) + (orders[500]?.total ?? 0) + (orders.at(-1)?.total ?? 0);

let lastError: object | undefined;

/** Reads an error and keeps it, so that the compiler cannot leave out building it. */
export function report(error: { readonly message: string }, id: number): number {
  const isNew = error !== lastError;
  lastError = error;
  return isNew ? error.message.length + id : 0;
}

/** The ids 0 to 299, scattered. */
export const ids: readonly number[] = Array.from(
  { length: 300 },
  (_, index) => (index * 127) % 300,
);

/** Five lists of 1,000 ids. One holds a missing id, in the middle. */
export const idLists: readonly (readonly number[])[] = Array.from({ length: 5 }, (_, list) =>
  Array.from({ length: 1000 }, (_, index) =>
    list === 4 && index === 500 ? 0 : index * 15 + list + 1,
  ),
);

/** 1,000 ids that all exist, since a traversal stops at the first that does not. */
export const batch: readonly number[] = Array.from({ length: 1000 }, (_, index) => index * 15 + 1);

export const concurrency = 8;
