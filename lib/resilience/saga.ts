import { AsyncResult, type ErrOf, type OkOf, type ResultLike } from '../core/index.js';
import type { AbortedError } from '../faults/index.js';
import { runSaga, type SagaStep } from './run-saga.js';
import type { SagaError } from './saga-error.js';
import type { SignalOptions, WithoutSignal } from './signal-options.js';

/** `Results` and one more, as one flat object type. */
export type WithResult<Results, Name extends string, T> = {
  [Key in keyof Results | Name]: Key extends keyof Results ? Results[Key] : T;
} & {};

/** What a step adds to a saga's errors: nothing when it cannot fail. */
export type StepFailure<Name extends string, E> = [E] extends [never] ? never : SagaError<Name, E>;

/** A saga over a list. */
export interface ListSaga<T, Failure> {
  /** Runs the steps, and gives their values in order. */
  run(options?: WithoutSignal): AsyncResult<T[], Failure>;
  /** The same under a signal: cancelling waits for the running step, then undoes what is done. */
  run(
    options: SignalOptions | undefined,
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
 *   .run();
 * ```
 */
export class Saga<Results, Failure> {
  private constructor(
    private readonly steps: readonly SagaStep[],
    private readonly isList = false,
  ) {}

  /** A saga without steps. */
  static start(): Saga<object, never> {
    return new Saga([]);
  }

  /**
   * A saga with a step for each item, named by its index. It gives the values in order.
   *
   * @example
   * ```ts
   * Saga.each([flight], (one) => reserve(one), (seat) => release(seat)).run();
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
    const steps = [...items].map((item, index): SagaStep => ({
      name: String(index),
      action: (_results, signal) => action(item, index, signal),
      // Cast: it is the value of the action.
      compensate: (value) => compensate?.(value as never, item, index),
    }));
    return new Saga(steps, true);
  }

  /** Adds a step, whose value later steps see under its name and `compensate` undoes. */
  step<Name extends string, R extends ResultLike>(
    name: Name,
    action: (results: Readonly<Results>, signal: AbortSignal) => R,
    compensate?: (value: OkOf<R>, results: Readonly<Results>) => unknown,
  ): Saga<WithResult<Results, Name, OkOf<R>>, Failure | StepFailure<Name, ErrOf<R>>> {
    if (this.steps.some((step) => step.name === name)) {
      throw new RangeError(`The saga has a step named "${name}" already`);
    }
    // Cast: `runSaga` passes each step the results that its signature names.
    return new Saga([...this.steps, { name, action, compensate } as SagaStep]);
  }

  /** Runs the steps, and gives each one's value under its name. */
  run(options?: WithoutSignal): AsyncResult<Results, Failure>;
  /** The same under a signal: cancelling waits for the running step, then undoes what is done. */
  run(
    options: SignalOptions | undefined,
  ): AsyncResult<Results, Failure | SagaError<keyof Results & string, AbortedError>>;
  run(options?: SignalOptions): AsyncResult<unknown, unknown> {
    return AsyncResult.from(runSaga(this.steps, this.isList, options?.signal));
  }
}
