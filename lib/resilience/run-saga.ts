import type { AnyResult, Result } from '../core/index.js';
import { abortedBy, asOutcome, err, lift, ok, tracing, type Narrate } from '../core/internal.js';
import { defineField } from '../support/define-field.js';
import { SagaError, type CompensationFailure } from './saga-error.js';
import type { SagaStep } from './step-list.js';

/** A step that succeeded, and must be undone if a later step fails. */
interface FinishedStep extends Pick<SagaStep, 'name' | 'place'> {
  readonly undo: () => unknown;
}

/**
 * How many steps get a copy of the earlier results. Later steps share one object, which grows as
 * they finish and shrinks as they are undone. Copying for every step would take quadratic time.
 */
const MAX_COPIES = 256;

/** Runs the steps, and returns their values by name, or in order if `isList` is set. */
export async function runSaga(
  steps: readonly SagaStep[],
  isList: boolean,
  signal: AbortSignal = new AbortController().signal,
): Promise<Result<unknown, SagaError>> {
  const finished: FinishedStep[] = [];
  const cancelled = (): boolean => signal.aborted;
  const narrate = tracing.tracer?.narrate?.('saga', true);
  const fail = async ({ name, place }: SagaStep, error: unknown): Promise<SagaError> => {
    narrate?.('step', err(error), name, place);
    return new SagaError(name, error, await compensateAll(finished, narrate));
  };
  let results = {};
  const values: unknown[] = [];

  for (const step of steps) {
    const { name, place, action, compensate } = step;
    if (cancelled()) return err(await fail(step, abortedBy(signal)));

    // The step is awaited even after a cancellation, since it must be undone if it still succeeds.
    const earlier = results;
    const ran = await catchingAll(async () => asOutcome(await action(earlier, signal), 'Result'));
    const result = ran.flatten();
    if (result.isOk) {
      const undo = (): unknown => {
        Reflect.deleteProperty(earlier, name);
        return compensate?.(result.value, earlier);
      };
      finished.push({ name, place, undo });
      if (isList) {
        values.push(result.value);
      } else {
        if (finished.length <= MAX_COPIES) results = { ...earlier };
        defineField(results, name, result.value);
      }
    }

    if (cancelled()) {
      const aborted = abortedBy(signal);
      return err(
        await fail(step, result.isOk ? aborted : aborted.withMeta({ stepError: result.error })),
      );
    }
    if (result.isErr) {
      const failure = await fail(step, result.error);
      if (ran.isOk) return err(failure);
      // A throw is a bug and propagates. It is wrapped only to report failed compensations too.
      throw failure.compensationFailures.length > 0 ? failure : ran.error;
    }
  }
  return ok(isList ? values : results);
}

async function compensateAll(
  finished: readonly FinishedStep[],
  narrate: Narrate | undefined,
): Promise<CompensationFailure[]> {
  const failures: CompensationFailure[] = [];
  for (const { name, place, undo } of [...finished].reverse()) {
    const undone = (await catchingAll(async () => lift(await undo(), 'Result'))).flatten();
    narrate?.('compensate', undone, name, place);
    if (undone.isErr) failures.push({ step: name, error: undone.error });
  }
  return failures;
}

/** Returns a throw as an Err. It ignores `rethrow`, since every throw must wait for the compensations. */
async function catchingAll(work: () => Promise<AnyResult>): Promise<Result<AnyResult, unknown>> {
  try {
    return ok(await work());
  } catch (thrown) {
    return err(thrown);
  }
}
