// Programs that wrap `transaction`, or pass it objects of their own.
import { Result, type AsyncResult, type UnexpectedError } from 'twotrack';
import { transaction, type TransactionOf, type TransactionOptions } from 'twotrack/resilience';

interface Tx {
  id: number;
}
type Open = <T>(work: (tx: Tx) => Promise<T>) => Promise<T>;
interface Database {
  transaction<T>(work: (tx: Tx) => Promise<T>, options?: { timeout?: number }): Promise<T>;
}
declare const db: Database;
const readId = (tx: Tx) => Result.ok(tx.id);

export const inTransaction = <T, E>(
  work: (tx: TransactionOf<Database>) => AsyncResult<T, E>,
): AsyncResult<T, E | UnexpectedError> => transaction(db, work, { timeout: 5 });

const shared: TransactionOptions<'down'> = { onThrow: () => 'down' };
export const spread: AsyncResult<number, 'down'> = transaction(db, readId, {
  ...shared,
  timeout: 5,
});

// A member with another library's method name does not change which method is used.
declare const wrapper: {
  begin: Open;
  transactional(flag: boolean): void;
  tx(name: string): void;
  withTransaction(tx: Tx): unknown;
};
export const wrapped = transaction(wrapper, (tx) => Result.ok(tx.id));

declare const builder: { execute: Open };
export const built = transaction(builder, (tx) => Result.ok(tx.id));

declare const either: Database | { begin: Open };
export const united = transaction(either, (tx) => Result.ok(tx.id));

// A function may begin a transaction itself, on a handle that looks like Kysely's connection.
declare const manual: (
  work: (tx: { isTransaction: boolean; selectFrom(table: string): void }) => Promise<void>,
) => Promise<void>;
export const byHand = transaction(manual, (tx) => Result.ok(tx.isTransaction));

export const inline = transaction((work) => db.transaction(work), readId);
export const inferred = transaction(
  (work: (tx: Tx) => Promise<void>) => db.transaction(work),
  (tx) => Result.ok(tx.id),
);
export const generic = <
  Handle,
  Opener extends (work: (tx: Handle) => Promise<void>) => Promise<void>,
>(
  open: Opener,
  work: (tx: Handle) => Result<number, 'no'>,
) => transaction(open, work);
export const ofHandle = <Handle>(open: (work: (tx: Handle) => Promise<void>) => Promise<void>) =>
  transaction(open, (tx) => Result.ok([tx]));
export const explicit = transaction<Tx, Result<number, never>>(builder.execute, readId);
const forward = (...args: Parameters<typeof transaction>) => transaction(...args);
export const forwarded: (...args: never) => unknown = forward;

export const idOf = <D extends Database>(tx: TransactionOf<D>): TransactionOf<D> => tx;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a program may have no types for its database
declare const untyped: any;
export const unchecked = transaction(untyped, () => Result.ok(1));
export const uncheckedWithOnThrow = transaction(untyped, () => Result.ok(1), { onThrow: String });
