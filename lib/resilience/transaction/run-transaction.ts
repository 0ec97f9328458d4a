import { AsyncResult, type AnyResult, type Literal, type ResultLike } from '../../core/index.js';
import { asOutcome, err, startAsync, tracing, type Callback } from '../../core/internal.js';
import { isThenable } from '../../support/thenable.js';
import type { Options } from './libraries.js';
import type { Opening } from './opener.js';
import { rollbackErrorFor } from './rollback-error.js';
import { savepointContext, Scope } from './scope.js';

/** One call of `transaction`. */
export interface TransactionCall extends Opening {
  readonly database: unknown;
  readonly work: Callback<ResultLike>;
  readonly options: Options;
  readonly onThrow: Callback<Literal> | undefined;
}

/** What the work returned or threw. */
type WorkOutcome = { result: AnyResult } | { thrown: unknown };

/** The options that hold for a whole transaction. Libraries ignore them on a savepoint. */
const TRANSACTION_MODES = ['isolationLevel', 'accessMode', 'readOnly', 'mode'];

/** Runs a transaction at once, and a savepoint when it is its turn. */
export function runTransaction(call: TransactionCall): Promise<AnyResult> {
  const { database, library, options } = call;
  const scope = Scope.of(database, options);
  if (!scope) return openAndRun(call, (handle) => new Scope(handle, options));

  const caller = savepointContext.current;
  return scope.takeTurn(async (parent) => {
    if (!parent.isOpen) {
      const reason = new Error('The enclosing transaction ended before this savepoint could begin');
      return AsyncResult.fromPromise(Promise.reject(reason), call.onThrow);
    }
    // Given an outer handle, libraries reuse a savepoint's name, throw or wait forever.
    const target = parent !== scope && library?.matches(parent.handle) ? parent.handle : database;
    const isSavepoint = library?.isInTransaction?.(target, options);
    if (isSavepoint) refuseOtherModes(options, parent.options);
    return openAndRun(
      { ...call, database: target },
      (handle) => new Scope(handle, isSavepoint ? parent.options : options, parent, caller),
    );
  });
}

function refuseOtherModes(options: Options, outer: Options): void {
  const mode = TRANSACTION_MODES.find((name) => options[name] && options[name] !== outer[name]);
  if (mode === undefined) return;
  throw new TypeError(`A savepoint cannot set ${mode}. Set it on the outermost transaction`);
}

async function openAndRun(
  call: TransactionCall,
  createScope: (handle: unknown) => Scope,
): Promise<AnyResult> {
  // Some libraries call the callback again after a conflict, so each run replaces the last.
  let lastRun: Promise<WorkOutcome> | undefined;
  let finishedRun: typeof lastRun;
  let isAsync = false;
  const narrate = tracing.tracer?.narrate?.('transaction', true);

  const callback = async (handle: unknown): Promise<void> => {
    lastRun = undefined;
    // A synchronous driver has ended its transaction after this line, and the work must not run outside one.
    await Promise.resolve();
    if (!isAsync) return;
    const run = (lastRun = runWork(call, createScope(handle)));
    const outcome = await run;
    finishedRun = run;
    if ('thrown' in outcome) throw outcome.thrown;
    if (outcome.result.isErr) throw rollbackErrorFor(outcome.result.error);
  };

  const closed = startAsync(() => {
    const returned = call.open(call.database, callback);
    isAsync = isThenable(returned);
    return returned;
  });
  const [settled] = await Promise.allSettled([closed]);
  const libraryWaited = finishedRun === lastRun;
  // When its connection is lost, postgres.js rejects while the work is still running.
  const outcome = await lastRun;

  // The work's own failure is reported, whatever the library rejected with.
  if (outcome && 'thrown' in outcome) {
    narrate?.('rollback', err(outcome.thrown));
    throw outcome.thrown;
  }
  if (outcome?.result.isErr) {
    narrate?.('rollback', outcome.result);
    return outcome.result;
  }
  if (settled.status === 'rejected') return AsyncResult.fromPromise(closed, call.onThrow);
  if (outcome && libraryWaited) return outcome.result;
  throw new TypeError(
    'The database did not wait for the work in its transaction. With Kysely, pass db.transaction()',
  );
}

/** Runs the work, and then waits for a savepoint that the work left running. It never rejects. */
function runWork(call: TransactionCall, scope: Scope): Promise<WorkOutcome> {
  // A handle that is the database itself may be a pool, whose transactions must not take turns.
  const unregister = scope.handle === call.database ? undefined : scope.register();
  return scope.run(async () => {
    let outcome: WorkOutcome;
    try {
      call.checkHandle?.(scope.handle);
      outcome = { result: asOutcome(await call.work(scope.handle), 'Result') };
    } catch (thrown) {
      outcome = { thrown };
    }
    await scope.end('result' in outcome && outcome.result.isOk);
    // A known library's handle is dead now, and stays refused. Another opener may reuse its handle.
    if (!call.library) unregister?.();
    return outcome;
  });
}
