import { Fault, type DefinedFault, type FaultCategory, type FaultClass } from '../faults/index.js';
import { categoryOf, defineBuiltIn } from '../faults/internal.js';
import { retryAfterOf } from '../support/retry-after.js';
import { withoutUndefined } from '../support/without-undefined.js';

/** A finished step that could not be undone. */
export interface CompensationFailure {
  /** The step's name. */
  readonly step: string;
  /** The error that its compensation returned or threw. */
  readonly error: unknown;
}

/**
 * The error of a saga that stopped at `step`. It has the category, `httpStatus` and `retryAfter` of
 * the step's error. If a compensation failed, its category is `internal` instead.
 */
export interface SagaError<Step extends string = string, E = unknown> extends DefinedFault<'Saga'> {
  /** The name of the step that failed; it narrows `error`. */
  readonly step: Step;
  /** That step's error, which is also the `cause`. */
  readonly error: E;
  /** The finished steps that could not be undone, in the order tried. */
  readonly compensationFailures: readonly CompensationFailure[];
}

/** The static side of `SagaError`. A generic class would narrow to `SagaError<any, any>`. */
export interface SagaErrorClass extends Pick<FaultClass<'Saga'>, 'code' | 'is'> {
  /** Creates the fault. */
  new <Step extends string, E>(
    step: Step,
    error: E,
    compensationFailures: readonly CompensationFailure[],
  ): SagaError<Step, E>;
  /** The prototype of its faults. */
  readonly prototype: SagaError;
}

/** The class of the fault that a saga fails with. */
export const SagaError: SagaErrorClass = class SagaError<Step extends string, E>
  extends /* @__PURE__ */ defineBuiltIn<'Saga', FaultCategory>('Saga', 'general')
{
  override readonly category: FaultCategory;

  constructor(
    readonly step: Step,
    error: E,
    readonly compensationFailures: readonly CompensationFailure[],
  ) {
    const notUndone = compensationFailures.map((failure) => `"${failure.step}"`).join(', ');
    super(`Step "${step}" failed${notUndone && `, and ${notUndone} could not be undone`}`, {
      cause: error,
    });
    this.category = notUndone ? 'internal' : categoryOf(error);
    if (!notUndone && Fault.is(error)) {
      const { httpStatus } = error;
      Object.assign(this, withoutUndefined({ httpStatus, retryAfter: retryAfterOf(error) }));
    }
  }

  get error(): E {
    // Cast: the constructor made the error the cause.
    return this.cause as E;
  }
};
