import { AsyncResult, type ErrOf, type OkOf, type ResultLike } from '../core/index.js';
import { tracing } from '../core/internal.js';
import type { AbortedError } from '../faults/index.js';
import { runSaga } from './run-saga.js';
import type { SagaError } from './saga-error.js';
import type { SignalOptions, WithoutSignal } from './signal-options.js';
import { StepList, type SagaStep } from './step-list.js';

/** `Results` with one more step's value, as one flat object type. */
export type WithResult<Results, Name extends string, T> = {
  [Key in keyof Results | Name]: Key extends keyof Results ? Results[Key] : T;
} & {};

/** What a step adds to a saga's errors: nothing if the step cannot fail. */
export type StepFailure<Name extends string, E> = [E] extends [never] ? never : SagaError<Name, E>;

/** The steps' own errors among a saga's errors. */
export type StepErrorOf<Failure> = Failure extends SagaError<string, infer E> ? E : never;

/** A saga with one step for each item of a list. */
export interface ListSaga<T, Failure> {
  /**
   * Runs the steps, and returns their values in order. If a step fails, the finished steps are
   * undone and the error is that step's own. It is a `SagaError` only if a compensation failed.
   */
  run(
    options: WithoutSignal & { readonly flatten: true },
  ): AsyncResult<T[], StepErrorOf<Failure> | SagaError>;
  /** With a signal, a cancellation waits for the running step and then undoes the finished steps. */
  run(
    options: SignalOptions & { readonly flatten: true },
  ): AsyncResult<T[], StepErrorOf<Failure> | AbortedError | SagaError>;
  /** Without `flatten`, every error is a `SagaError` that names the step and holds its error. */
  run(
    options?: WithoutSignal & { readonly flatten?: false | undefined },
  ): AsyncResult<T[], Failure>;
  /** With a signal, the `SagaError` of a cancellation holds an `AbortedError`. */
  run(
    options: (SignalOptions & { readonly flatten?: false | undefined }) | undefined,
  ): AsyncResult<T[], Failure | SagaError<`${number}`, AbortedError>>;
}

/**
 * Steps that run in order, and are undone in reverse when one fails. A saga is immutable, and can
 * be run any number of times.
 *
 * @example
 * ```ts
 * Saga.start()
 *   .step('seat', () => reserve(flight), (seat) => release(seat))
 *   .step('payment', ({ seat }) => charge(seat.price))
 *   .run({ flatten: true });
 * ```
 */
export class Saga<Results, Failure> {
  private constructor(
    private readonly steps: StepList,
    private readonly isList = false,
  ) {}

  /** Creates a saga without steps. */
  static start(): Saga<object, never> {
    return new Saga(new StepList());
  }

  /**
   * Creates a saga with one step for each item, named by its index.
   *
   * @example
   * ```ts
   * Saga.each([flight], (leg) => reserve(leg), (seat) => release(seat)).run({ flatten: true });
   * ```
   */
  static each<Item, R extends ResultLike>(
    items: Iterable<Item>,
    action: (item: Item, index: number, signal: AbortSignal) => R,
    compensate?: (value: OkOf<R>, item: Item, index: number) => unknown,
  ): ListSaga<OkOf<R>, StepFailure<`${number}`, ErrOf<R>>>;
  static each(
    items: Iterable<unknown>,
    action: (item: unknown, index: number, signal: AbortSignal) => ResultLike,
    compensate?: (value: never, item: unknown, index: number) => unknown,
  ): unknown {
    const place = tracing.tracer?.locate?.();
    const steps = [...items].map((item, index): SagaStep => ({
      name: String(index),
      place,
      action: (_results, signal) => action(item, index, signal),
      // Cast: the public signature types `value` as the action's value.
      compensate: (value) => compensate?.(value as never, item, index),
    }));
    return new Saga(
      steps.reduce((list, step) => list.append(step), new StepList()),
      true,
    );
  }

  /** Adds a step. Later steps read its value under `name`, and `compensate` undoes it if one of them fails. */
  step<Name extends string, R extends ResultLike>(
    name: Name,
    action: (results: Readonly<Results>, signal: AbortSignal) => R,
    compensate?: (value: OkOf<R>, results: Readonly<Results>) => unknown,
  ): Saga<WithResult<Results, Name, OkOf<R>>, Failure | StepFailure<Name, ErrOf<R>>> {
    const place = tracing.tracer?.locate?.();
    // Cast: `runSaga` passes each step the results that its signature names.
    return new Saga(this.steps.append({ name, place, action, compensate } as SagaStep));
  }

  /**
   * Runs the steps, and returns their values by name. If a step fails, the finished steps are
   * undone and the error is that step's own. It is a `SagaError` only if a compensation failed.
   */
  run(
    options: WithoutSignal & { readonly flatten: true },
  ): AsyncResult<Results, StepErrorOf<Failure> | SagaError>;
  /** With a signal, a cancellation waits for the running step and then undoes the finished steps. */
  run(
    options: SignalOptions & { readonly flatten: true },
  ): AsyncResult<Results, StepErrorOf<Failure> | AbortedError | SagaError>;
  /** Without `flatten`, every error is a `SagaError` that names the step and holds its error. */
  run(
    options?: WithoutSignal & { readonly flatten?: false | undefined },
  ): AsyncResult<Results, Failure>;
  /** With a signal, the `SagaError` of a cancellation holds an `AbortedError`. */
  run(
    options: (SignalOptions & { readonly flatten?: false | undefined }) | undefined,
  ): AsyncResult<Results, Failure | SagaError<keyof Results & string, AbortedError>>;
  run(
    options?: SignalOptions & { readonly flatten?: boolean | undefined },
  ): AsyncResult<unknown, unknown> {
    const outcome = AsyncResult.from(runSaga(this.steps.toArray(), this.isList, options?.signal));
    if (!options?.flatten) return outcome;
    return outcome.mapErr((failure) =>
      failure.compensationFailures.length > 0 ? failure : failure.error,
    );
  }
}
