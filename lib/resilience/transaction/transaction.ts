import {
  AsyncResult,
  type Output,
  type ErrOf,
  type Hinted,
  type Literal,
  type OkOf,
  type ResultLike,
  type Uninferred,
} from '../../core/index.js';
import type { Callback } from '../../core/internal.js';
import type { UnexpectedError } from '../../faults/index.js';
import { withoutUndefined } from '../../support/without-undefined.js';
import { openingOf, type Opener } from './opener.js';
import { runTransaction } from './run-transaction.js';
import type {
  LibraryOptions,
  NoKyselyConnection,
  TakesCallback,
  Transactional,
  TransactionOf,
  TransactionOptions,
} from './types.js';

/**
 * Runs `work` in a database transaction, and returns its Result. An Ok commits, and an Err or a throw
 * rolls back. Given a transaction's handle, it makes a savepoint; savepoints on one handle take turns.
 * Options other than `onThrow` are passed to the database library.
 *
 * @example
 * ```ts
 * transaction(db, (tx) => debit(tx, 'ada', 5), { isolationLevel: 'serializable' });
 * ```
 */
export function transaction<
  Database extends Transactional,
  R extends ResultLike,
  const E extends Literal = UnexpectedError,
  Declared = never,
>(
  database: Database & TakesCallback<Database>,
  work: (tx: TransactionOf<Database>) => Hinted<R, Declared>,
  options?: TransactionOptions<E> & LibraryOptions<Database>,
): AsyncResult<Output<OkOf<R>, Declared>, ErrOf<R> | Uninferred<Awaited<E>>>;
/** Runs `work` in the transaction that `open` runs its callback in, and returns its Result. */
export function transaction<
  Handle,
  R extends ResultLike,
  const E extends Literal = UnexpectedError,
  Declared = never,
  Execute = unknown,
>(
  // TypeScript 7 reports only the last overload, so this one names the cure for Kysely too.
  open: NoKyselyConnection<Execute> &
    Opener<Handle> & { readonly transaction?: never; readonly execute?: Execute },
  work: (tx: Handle) => Hinted<R, Declared>,
  options?: TransactionOptions<E>,
): AsyncResult<Output<OkOf<R>, Declared>, ErrOf<R> | Uninferred<Awaited<E>>>;
export function transaction(
  database: unknown,
  work: (tx: never) => ResultLike,
  { onThrow, ...libraryOptions }: TransactionOptions<Literal> = {},
): AsyncResult<unknown, unknown> {
  const options = withoutUndefined(libraryOptions);
  const opening = openingOf(database, options);
  return AsyncResult.from(
    // Cast: the signatures have matched the work with the handle that the database passes to it.
    runTransaction({ ...opening, database, work: work as Callback<ResultLike>, options, onThrow }),
  );
}
