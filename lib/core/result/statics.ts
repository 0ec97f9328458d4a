import type { UnexpectedError } from '../../faults/index.js';
import type { Uninferred } from '../../support/uninferred.js';
import type { Literal, OnDemand, SyncCallback, Templated } from '../callbacks.js';
import type { Group, KeyOf, MemberOf, OkValues, Partitioned, Reshaped } from '../combine/types.js';
import type { Answer, Hinted, Returning } from '../declared.js';
import type { ForeignError, ForeignResult, ForeignValue } from '../foreign.js';
import type { GeneratedError, GeneratedValue, SyncGenerator } from '../generators/types.js';
import type { Result } from './result.js';
import type { AnyResult, Err, ErrOf, OkOf } from './types.js';

/** The static side of `Result`. */
export interface ResultStatics {
  /** A success with no value. */
  ok(this: void): Result<void, never>;
  /** A success. */
  ok<T>(this: void, value: T): Result<T, never>;

  /** A failure. */
  err<const E extends Literal>(this: void, error: E | Templated): Result<never, E>;

  /** Succeeds with `value` when the condition holds, else fails with `error`. */
  okIf<T, const E extends Literal>(
    this: void,
    condition: boolean,
    value: T,
    error: OnDemand<E>,
  ): Result<T, E>;

  /** Succeeds with `value` unless it is `null` or `undefined`. */
  fromNullable<T, const E extends Literal>(
    this: void,
    value: T,
    error: OnDemand<E>,
  ): Result<NonNullable<T>, E>;

  /**
   * Runs a function that may throw. Without `onThrow`, the error is an `UnexpectedError`.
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

  /** Turns a function that may throw into one that returns a Result. */
  wrap<Arguments extends unknown[], T, const E extends Literal = UnexpectedError, Then = never>(
    this: void,
    work: SyncCallback<Arguments, T, Then>,
    onThrow?: (thrown: unknown) => E,
  ): (...args: Arguments) => Result<T, Uninferred<E>>;

  /** Converts a Result of neverthrow, true-myth, better-result or ts-results-es. */
  adopt<Foreign extends ForeignResult>(
    this: void,
    foreign: Foreign,
  ): Result<ForeignValue<Foreign>, ForeignError<Foreign>>;

  /** Whether a value is a Result. */
  isResult(this: void, value: unknown): value is Result<unknown, unknown>;

  /** All the values, in the shape given, or the first error. */
  all<const Results extends Group<Results, AnyResult>>(
    this: void,
    results: Results,
  ): Result<OkValues<Results>, ErrOf<MemberOf<Results>>>;

  /** All the values, in the shape given, or an array of all the errors. */
  collect<const Results extends Group<Results, AnyResult>>(
    this: void,
    results: Results,
  ): Result<OkValues<Results>, ErrOf<MemberOf<Results>>[]>;

  /** The first value, or an array of all the errors. */
  any<const Results extends Group<Results, AnyResult>>(
    this: void,
    results: Results,
  ): Result<OkOf<MemberOf<Results>>, ErrOf<MemberOf<Results>>[]>;

  /** Separates the values from the errors; those of a record keep their keys. */
  partition<const Results extends Group<Results, AnyResult>>(
    this: void,
    results: Results,
  ): Partitioned<Results>;

  /** Runs a step on each item, and stops at the first error. */
  traverse<Items extends [] | object, Next extends AnyResult, Declared = never>(
    this: void,
    items: Items,
    step: (item: MemberOf<Items>, index: KeyOf<Items>) => Hinted<Next, MemberOf<Declared>>,
  ): Result<Answer<Reshaped<Items, OkOf<Next>>, Declared>, ErrOf<Next>>;

  /**
   * Runs a generator in which `yield*` gives a Result's value or stops with its error.
   *
   * @example
   * ```ts
   * Result.gen(function* () {
   *   const user = yield* findUser(id);
   *   return yield* loadOrders(user);
   * });
   * ```
   */
  gen<Running extends SyncGenerator<Err<unknown>, Returning<Running, Declared>>, Declared = never>(
    this: void,
    body: () => Hinted<Running, Declared>,
  ): Result<Answer<GeneratedValue<Running>, Declared>, GeneratedError<Running>>;
  /** The same inside a method: `gen(this, body)` gives the body that `this`. */
  gen<
    This extends object,
    Running extends SyncGenerator<Err<unknown>, Returning<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    self: This,
    body: (this: This) => Hinted<Running, Declared>,
  ): Result<Answer<GeneratedValue<Running>, Declared>, GeneratedError<Running>>;
  /** The same as a named flow, in which `twotrack/debug` shows each `yield*` as a step. */
  gen<Running extends SyncGenerator<Err<unknown>, Returning<Running, Declared>>, Declared = never>(
    this: void,
    name: string,
    body: () => Hinted<Running, Declared>,
  ): Result<Answer<GeneratedValue<Running>, Declared>, GeneratedError<Running>>;

  /** Like `gen`, but makes a reusable function that passes on its arguments and `this`. */
  fn<
    This,
    Arguments extends unknown[],
    Running extends SyncGenerator<Err<unknown>, Returning<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    body: (this: This, ...args: Arguments) => Hinted<Running, Declared>,
  ): (
    this: This,
    ...args: Arguments
  ) => Result<Answer<GeneratedValue<Running>, Declared>, GeneratedError<Running>>;
  /** The same as a named flow, in which `twotrack/debug` shows each `yield*` as a step. */
  fn<
    This,
    Arguments extends unknown[],
    Running extends SyncGenerator<Err<unknown>, Returning<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    name: string,
    body: (this: This, ...args: Arguments) => Hinted<Running, Declared>,
  ): (
    this: This,
    ...args: Arguments
  ) => Result<Answer<GeneratedValue<Running>, Declared>, GeneratedError<Running>>;

  /** Makes `instanceof Result` work, also for the Results of another copy of the package. */
  [Symbol.hasInstance](value: unknown): value is Result<unknown, unknown>;
}
