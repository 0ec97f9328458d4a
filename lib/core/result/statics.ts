import type { UnexpectedError } from '../../faults/index.js';
import type { Uninferred } from '../../support/uninferred.js';
import type { Literal, OnDemand, SyncCallback, Templated } from '../callbacks.js';
import type { Group, KeyOf, MemberOf, OkValues, Partitioned, Reshaped } from '../combine/types.js';
import type { Output, Hinted, ReturnHint } from '../declared.js';
import type { ForeignError, ForeignResult, ForeignValue } from '../foreign.js';
import type { GeneratedError, GeneratedValue, SyncGenerator } from '../generators/types.js';
import type { Result } from './result.js';
import type { AnyResult, Err, ErrOf, OkOf } from './types.js';

/** The static methods of `Result`. */
export interface ResultStatics {
  /** Returns an Ok with no value. */
  ok(this: void): Result<void, never>;
  /** Returns an Ok that holds `value`. */
  ok<T>(this: void, value: T): Result<T, never>;

  /** Returns an Err that holds `error`. */
  err<const E extends Literal>(this: void, error: E | Templated): Result<never, E>;

  /** Returns an Ok of `value` if `condition` is true, and otherwise an Err of `error`. */
  okIf<T, const E extends Literal>(
    this: void,
    condition: boolean,
    value: T,
    error: OnDemand<E>,
  ): Result<T, E>;

  /** Returns an Ok of `value`, or an Err of `error` if `value` is `null` or `undefined`. */
  fromNullable<T, const E extends Literal>(
    this: void,
    value: T,
    error: OnDemand<E>,
  ): Result<NonNullable<T>, E>;

  /**
   * Calls `work`, and returns an Ok of its return value. If `work` throws, the error is what
   * `onThrow` returns, or by default an `UnexpectedError`.
   *
   * @example
   * ```ts
   * Result.try(() => new URL(text), () => 'badUrl');
   * ```
   */
  try<T, const E extends Literal = UnexpectedError, Then = never>(
    this: void,
    work: SyncCallback<[], T, Then>,
    onThrow?: (thrown: unknown) => E,
  ): Result<T, Uninferred<E>>;

  /** Turns a function that may throw into a function that returns a Result, as `try` does. */
  wrap<Arguments extends unknown[], T, const E extends Literal = UnexpectedError, Then = never>(
    this: void,
    work: SyncCallback<Arguments, T, Then>,
    onThrow?: (thrown: unknown) => E,
  ): (...args: Arguments) => Result<T, Uninferred<E>>;

  /**
   * Converts a Result of neverthrow, true-myth, better-result or ts-results-es to a twotrack
   * Result.
   */
  adopt<Foreign extends ForeignResult>(
    this: void,
    foreign: Foreign,
  ): Result<ForeignValue<Foreign>, ForeignError<Foreign>>;

  /** Returns whether `value` is a Result. */
  isResult(this: void, value: unknown): value is Result<unknown, unknown>;

  /** Returns an Ok of all the values, in the same shape as `results`, or else the first Err. */
  all<const Results extends Group<Results, AnyResult>>(
    this: void,
    results: Results,
  ): Result<OkValues<Results>, ErrOf<MemberOf<Results>>>;

  /**
   * Returns an Ok of all the values, in the same shape as `results`, or else an Err with an array
   * of all the errors.
   */
  collect<const Results extends Group<Results, AnyResult>>(
    this: void,
    results: Results,
  ): Result<OkValues<Results>, ErrOf<MemberOf<Results>>[]>;

  /** Returns the first Ok, or else an Err with an array of all the errors. */
  any<const Results extends Group<Results, AnyResult>>(
    this: void,
    results: Results,
  ): Result<OkOf<MemberOf<Results>>, ErrOf<MemberOf<Results>>[]>;

  /** Separates the values from the errors. For a record, both keep their keys. */
  partition<const Results extends Group<Results, AnyResult>>(
    this: void,
    results: Results,
  ): Partitioned<Results>;

  /**
   * Calls `step` on each item, and returns an Ok of all the values. Stops at the first Err, and
   * returns that Err.
   */
  traverse<Items extends [] | object, Next extends AnyResult, Declared = never>(
    this: void,
    items: Items,
    step: (item: MemberOf<Items>, index: KeyOf<Items>) => Hinted<Next, MemberOf<Declared>>,
  ): Result<Output<Reshaped<Items, OkOf<Next>>, Declared>, ErrOf<Next>>;

  /**
   * Runs a generator, and returns its outcome as a Result. In the generator, `yield*` evaluates to
   * the value of an Ok, and stops the generator at an Err.
   *
   * @example
   * ```ts
   * Result.gen(function* () {
   *   const user = yield* findUser(id);
   *   return yield* loadOrders(user);
   * });
   * ```
   */
  gen<Running extends SyncGenerator<Err<unknown>, ReturnHint<Running, Declared>>, Declared = never>(
    this: void,
    body: () => Hinted<Running, Declared>,
  ): Result<Output<GeneratedValue<Running>, Declared>, GeneratedError<Running>>;
  /** Like `gen(body)`, for use in a method: `gen(this, body)` calls `body` with that `this`. */
  gen<
    This extends object,
    Running extends SyncGenerator<Err<unknown>, ReturnHint<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    self: This,
    body: (this: This) => Hinted<Running, Declared>,
  ): Result<Output<GeneratedValue<Running>, Declared>, GeneratedError<Running>>;
  /** Also starts a flow with this name, in which `twotrack/debug` shows each `yield*` as a step. */
  gen<Running extends SyncGenerator<Err<unknown>, ReturnHint<Running, Declared>>, Declared = never>(
    this: void,
    name: string,
    body: () => Hinted<Running, Declared>,
  ): Result<Output<GeneratedValue<Running>, Declared>, GeneratedError<Running>>;

  /** Like `gen`, but returns a reusable function that passes its arguments and `this` to `body`. */
  fn<
    This,
    Arguments extends unknown[],
    Running extends SyncGenerator<Err<unknown>, ReturnHint<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    body: (this: This, ...args: Arguments) => Hinted<Running, Declared>,
  ): (
    this: This,
    ...args: Arguments
  ) => Result<Output<GeneratedValue<Running>, Declared>, GeneratedError<Running>>;
  /** Also starts a flow with this name, in which `twotrack/debug` shows each `yield*` as a step. */
  fn<
    This,
    Arguments extends unknown[],
    Running extends SyncGenerator<Err<unknown>, ReturnHint<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    name: string,
    body: (this: This, ...args: Arguments) => Hinted<Running, Declared>,
  ): (
    this: This,
    ...args: Arguments
  ) => Result<Output<GeneratedValue<Running>, Declared>, GeneratedError<Running>>;

  /** Makes `instanceof Result` work, also for the Results of another copy of the package. */
  [Symbol.hasInstance](value: unknown): value is Result<unknown, unknown>;
}
