import type { Literal, OkOf, Templated, Uninferred } from '../core/index.js';
import type { Operation } from './operation.js';
import type { ErrorOf, OperationSource } from './types.js';

/** The static methods of `Operation`. */
export interface OperationStatics {
  /**
   * Returns a successful Operation with no value, to add checks to. Pass `E` if the variable that
   * holds the Operation is reassigned.
   */
  start<E = never>(this: void): Operation<void, Uninferred<E>>;
  /**
   * Returns a successful Operation with no value, to add checks to. `ReturnType` reads this
   * signature.
   */
  start(this: void): Operation<void, never>;

  /** Returns a successful Operation with no value. */
  ok(this: void): Operation<void, never>;
  /** Returns a successful Operation that holds `value`. */
  ok<T>(this: void, value: T): Operation<T, never>;

  /** Returns a failed Operation with these errors. */
  fail<const E extends Literal, const More extends Literal[]>(
    this: void,
    error: E | Templated,
    ...more: More
  ): Operation<never, E | More[number]>;

  /**
   * Converts a Result to an Operation. An array of errors, such as `Result.collect` returns,
   * becomes several errors.
   */
  from<S extends OperationSource>(this: void, result: S): Operation<OkOf<S>, ErrorOf<S>>;

  /**
   * Merges the errors, successes, messages, status and props of Operations and Results. If all of
   * them succeeded, the value is a tuple of their values.
   *
   * @example
   * ```ts
   * Operation.merge(checkName(form), checkAge(form)).map(([name, age]) => ({ name, age }));
   * ```
   */
  merge<Sources extends readonly OperationSource[]>(
    this: void,
    ...operationsOrResults: Sources
  ): Operation<
    { -readonly [Index in keyof Sources]: OkOf<Sources[Index]> },
    ErrorOf<Sources[number]>
  >;

  /** Makes `instanceof Operation` work, also across copies of the package. */
  [Symbol.hasInstance](value: unknown): value is Operation<unknown, unknown>;
}
