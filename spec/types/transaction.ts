// These use look-alikes of the libraries. stacks/databases/types.spec.ts compiles the real ones.
import type { AsyncResult, UnexpectedError } from 'twotrack';
import { transaction } from 'twotrack/resilience';
import {
  count,
  flag,
  laterUser,
  typeOf,
  user,
  type Gone,
  type Missing,
  type User,
} from './fixtures.js';

interface Tx {
  readonly id: number;
}
type Work<T> = (tx: Tx) => Promise<T>;

declare const prisma: {
  transaction: { findMany(): Promise<unknown[]> }; // a model named `Transaction`
  $transaction<T>(queries: Promise<T>[], options?: { isolationLevel: string }): Promise<T[]>;
  $transaction<T>(work: Work<T>, options?: { timeout?: number }): Promise<T>;
};
declare const sql: {
  (strings: TemplateStringsArray): Promise<unknown>;
  begin<T>(work: Work<T>): Promise<T>;
  begin<T>(mode: string, work: Work<T>): Promise<T>;
};
declare const kysely: { transaction(): { execute<T>(work: Work<T>): Promise<T> } };
declare const sqlite: { transaction<T>(work: (tx: Tx) => T): T };
declare function inTransaction<T>(work: Work<T>): Promise<T>;

typeOf(transaction(prisma, (tx) => user.map(() => tx), { timeout: 5 })).is<
  AsyncResult<Tx, Missing | 'banned' | UnexpectedError>
>();
typeOf(transaction(sql, (tx) => laterUser.map(() => tx), { onThrow: () => 'down' })).is<
  AsyncResult<Tx, Missing | 'banned' | 'down'>
>();
typeOf(
  transaction(kysely.transaction(), async (tx) => (tx.id > 0 && flag ? await laterUser : count)),
).is<AsyncResult<User | number, Missing | 'banned' | Gone | UnexpectedError>>();
typeOf(transaction(inTransaction, (tx) => count.map(() => tx))).is<
  AsyncResult<Tx, Gone | UnexpectedError>
>();
void transaction(
  (work) => sql.begin('read only', work),
  (tx: Tx) => count.map(() => tx.id),
);

// @ts-expect-error -- it takes no callback
void transaction(kysely, () => user);
// @ts-expect-error -- it would commit before async work has run
void transaction(sqlite, () => user);
// @ts-expect-error -- a builder takes no options
void transaction(kysely.transaction(), () => user, { isolationLevel: 'serializable' });
// @ts-expect-error -- not an option of this library
void transaction(prisma, () => user, { timeot: 5 });
// @ts-expect-error -- the work must say whether to commit
void transaction(prisma, () => Promise.resolve(1));
