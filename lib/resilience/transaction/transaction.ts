import {
  AsyncResult,
  type Answer,
  type AnyResult,
  type ErrOf,
  type Hinted,
  type Literal,
  type OkOf,
  type ResultLike,
  type Uninferred,
} from '../../core/index.js';
import { asOutcome, err, startAsync, tracing, type Callback } from '../../core/internal.js';
import type { UnexpectedError } from '../../faults/index.js';
import { isThenable } from '../../support/thenable.js';
import { openerOf, type Opener } from './opener.js';
import type {
  LibraryOptions,
  TakesCallback,
  Transactional,
  TransactionOf,
  TransactionOptions,
} from './types.js';

/**
 * Runs work in a database transaction, which an Ok commits and an Err or a throw rolls back.
 * Options other than `onThrow` are the library's own.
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
): AsyncResult<Answer<OkOf<R>, Declared>, ErrOf<R> | Uninferred<Awaited<E>>>;
/** The same with a function that runs a callback in a transaction. */
export function transaction<
  Handle,
  R extends ResultLike,
  const E extends Literal = UnexpectedError,
  Declared = never,
>(
  open: Opener<Handle> & { readonly transaction?: never },
  work: (tx: Handle) => Hinted<R, Declared>,
  options?: TransactionOptions<E>,
): AsyncResult<Answer<OkOf<R>, Declared>, ErrOf<R> | Uninferred<Awaited<E>>>;
export function transaction(
  database: unknown,
  work: (tx: never) => ResultLike,
  { onThrow, ...options }: TransactionOptions<Literal> = {},
): AsyncResult<unknown, unknown> {
  // Cast: the signatures have matched the work with what the database hands to it.
  return AsyncResult.from(run(openerOf(database, options), work as Callback<ResultLike>, onThrow));
}

async function run(
  open: Opener,
  work: Callback<ResultLike>,
  onThrow: Callback<Literal> | undefined,
): Promise<AnyResult> {
  // Some libraries run the callback again after a conflict, so each run replaces the last.
  let ending: { result: AnyResult } | { thrown: unknown } | undefined;
  let isAsync = false;
  const narrate = tracing.tracer?.narrate?.('transaction', true);

  const callback = async (handle: unknown): Promise<void> => {
    ending = undefined;
    // A driver that cannot wait has ended its transaction by then, and the work must not run outside one.
    await Promise.resolve();
    if (!isAsync) return;
    try {
      ending = { result: asOutcome(await work(handle), 'Result') };
    } catch (thrown) {
      ending = { thrown };
      throw thrown;
    }
    if (ending.result.isErr)
      throw new Error('Rolled back, as the work gave an Err', { cause: ending.result.error });
  };

  const closed = startAsync(() => {
    const answer = open(callback);
    isAsync = isThenable(answer);
    return answer;
  });
  const [settled] = await Promise.allSettled([closed]);

  const undone = ending && ('thrown' in ending ? err(ending.thrown) : ending.result);
  if (undone?.isErr) narrate?.('rollback', undone);

  // The work's own failure is the reason, whatever the library made of it.
  if (ending && 'thrown' in ending) throw ending.thrown;
  if (ending?.result.isErr) return ending.result;
  if (settled.status === 'rejected') return AsyncResult.fromPromise(closed, onThrow);
  if (ending) return ending.result;
  throw new TypeError(
    'The database did not wait for the work in its transaction. With Kysely, pass db.transaction()',
  );
}
