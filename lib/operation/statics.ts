import type { Literal, OkOf, Templated, Uninferred } from '../core/index.js';
import type { Operation } from './operation.js';
import type { ErrorOf, OperationSource } from './types.js';

/** The static side of `Operation`. */
export interface OperationStatics {
  /** A success with no value, to add checks to. A variable that is assigned again needs `E`. */
  start<E = never>(this: void): Operation<void, Uninferred<E>>;
  /** A success with no value, to add checks to. This signature is the one that `ReturnType` reads. */
  start(this: void): Operation<void, never>;

  /** A success with no value. */
  ok(this: void): Operation<void, never>;
  /** A success. */
  ok<T>(this: void, value: T): Operation<T, never>;

  /** A failure with these errors. */
  fail<const E extends Literal, const More extends Literal[]>(
    this: void,
    error: E | Templated,
    ...more: More
  ): Operation<never, E | More[number]>;

  /** Starts from a Result; an array of errors, as `Result.collect` gives, counts as several. */
  from<S extends OperationSource>(this: void, result: S): Operation<OkOf<S>, ErrorOf<S>>;

  /**
   * Joins all that Operations and Results say; the value is the tuple of their values.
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
