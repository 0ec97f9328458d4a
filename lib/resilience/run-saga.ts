import type { AnyResult, Result, ResultLike } from '../core/index.js';
import { abortedBy, asOutcome, err, lift, ok, tracing, type Narrate } from '../core/internal.js';
import { SagaError, type CompensationFailure } from './saga-error.js';

export interface SagaStep {
  readonly name: string;
  readonly action: (results: object, signal: AbortSignal) => ResultLike;
  readonly compensate: ((value: unknown, results: object) => unknown) | undefined;
}

interface Finished {
  readonly name: string;
  readonly undo: () => unknown;
}

/** Gives the steps' values by name, or for a list in order. */
export async function runSaga(
  steps: readonly SagaStep[],
  isList: boolean,
  signal: AbortSignal = new AbortController().signal,
): Promise<AnyResult> {
  const finished: Finished[] = [];
  const cancelled = (): boolean => signal.aborted;
  const narrate = tracing.tracer?.narrate?.('saga', true);
  const fail = async (name: string, error: unknown): Promise<SagaError> => {
    narrate?.('step', err(error), name);
    return new SagaError(name, error, await compensateAll(finished, narrate));
  };
  let results = {};
  const values: unknown[] = [];

  for (const { name, action, compensate } of steps) {
    if (cancelled()) return err(await fail(name, abortedBy(signal)));

    // Awaited even after a cancellation: a step that goes on to succeed must be undone too.
    const earlier = results;
    const ran = await caught(async () => asOutcome(await action(earlier, signal), 'Result'));
    const result = ran.flatten();
    if (result.isOk) {
      finished.push({ name, undo: () => compensate?.(result.value, earlier) });
      if (isList) values.push(result.value);
      else results = { ...earlier, [name]: result.value };
    }

    if (cancelled()) {
      const aborted = abortedBy(signal);
      return err(
        await fail(name, result.isOk ? aborted : aborted.withMeta({ stepError: result.error })),
      );
    }
    if (result.isErr) {
      const failure = await fail(name, result.error);
      if (ran.isOk) return err(failure);
      // A throw is a bug and propagates. It is wrapped only where that would lose failed undos.
      throw failure.compensationFailures.length > 0 ? failure : ran.error;
    }
  }
  return ok(isList ? values : results);
}

async function compensateAll(
  finished: readonly Finished[],
  narrate: Narrate | undefined,
): Promise<CompensationFailure[]> {
  const failures: CompensationFailure[] = [];
  for (const { name, undo } of [...finished].reverse()) {
    const undone = (await caught(async () => lift(await undo(), 'Result'))).flatten();
    narrate?.('compensate', undone, name);
    if (undone.isErr) failures.push({ step: name, error: undone.error });
  }
  return failures;
}

/** Puts a throw on the error track as it is. Even one that `rethrow` would let pass must wait for the undoing. */
async function caught(work: () => Promise<AnyResult>): Promise<Result<AnyResult, unknown>> {
  try {
    return ok(await work());
  } catch (thrown) {
    return err(thrown);
  }
}
