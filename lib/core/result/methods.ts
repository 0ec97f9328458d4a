import type { AllHandlers, HandlerReturn, UnexpectedError } from '../../faults/index.js';
import type { SomeHandlers, Unhandled } from '../../faults/internal.js';
import type { PlainObject } from '../../support/records.js';
import type { Uninferred } from '../../support/uninferred.js';
import type { AsyncResult } from '../async/async-result.js';
import type { Literal, OnDemand, SyncCallback } from '../callbacks.js';
import type { Answer, Hinted } from '../declared.js';
import type { LogContext } from '../log.js';
import type { Maybe } from '../maybe/maybe.js';
import type { AnyMaybe, SomeOf } from '../maybe/types.js';
import type { Result } from './result.js';
import type { AnyResult, ErrOf, OkOf, ResultJson, ResultLike } from './types.js';

// A receiver need only be an `object`: whatever has these methods is a Result, and asking for one
// would make the compiler prove it again at every call.

/**
 * The methods of every Result. Each is typed on its receiver `R`, which folds an inferred union
 * of Oks and Errs into one Result.
 */
export interface ResultMethods {
  /** Transforms the value. */
  map<R extends object, U>(this: R, transform: (value: OkOf<R>) => U): Result<U, ErrOf<R>>;

  /** Transforms the error. */
  mapErr<R extends object, const F extends Literal>(
    this: R,
    transform: (error: ErrOf<R>) => F,
  ): Result<OkOf<R>, F>;

  /** Transforms the value with a function that may throw; a throw becomes the error. */
  mapTry<R extends object, U, const F extends Literal = UnexpectedError, Then = never>(
    this: R,
    transform: SyncCallback<[value: OkOf<R>], U, Then>,
    onThrow?: (thrown: unknown) => F,
  ): Result<U, ErrOf<R> | Uninferred<F>>;

  /** Continues with a step that may fail. */
  andThen<R extends object, Next extends AnyResult, Declared = never>(
    this: R,
    step: (value: OkOf<R>) => Hinted<Next, Declared>,
  ): Result<Answer<OkOf<Next>, Declared>, ErrOf<R> | ErrOf<Next>>;

  /** On an error, tries another way. */
  orElse<R extends object, Next extends AnyResult, Declared = never>(
    this: R,
    step: (error: ErrOf<R>) => Hinted<Next, Declared>,
  ): Result<Answer<OkOf<R> | OkOf<Next>, Declared>, ErrOf<Next>>;

  /**
   * Handles some error codes, and removes them from the error type.
   *
   * @example
   * ```ts
   * findUser(id).recover({ NotFound: () => Result.ok(guest) });
   * ```
   */
  recover<R extends object, Keys extends PropertyKey, Given, Declared = never>(
    this: R,
    handlers: Given & SomeHandlers<ErrOf<R>, Keys, Hinted<AnyResult, Declared>>,
  ): Result<
    Answer<OkOf<R> | OkOf<HandlerReturn<Given>>, Declared>,
    Unhandled<ErrOf<R>, Keys> | ErrOf<HandlerReturn<Given>>
  >;

  /** Gives `other` if this succeeded. */
  and<R extends object, Other extends AnyResult, Declared = never>(
    this: R,
    other: Hinted<Other, Declared>,
  ): Result<Answer<OkOf<Other>, Declared>, ErrOf<R> | ErrOf<Other>>;

  /** Gives `other` if this failed. */
  or<R extends object, Other extends AnyResult, Declared = never>(
    this: R,
    other: Hinted<Other, Declared>,
  ): Result<Answer<OkOf<R> | OkOf<Other>, Declared>, ErrOf<Other>>;

  /** Fails with `error` unless the value passes the type guard, which narrows it. */
  ensure<R extends object, U extends OkOf<R>, const F extends Literal>(
    this: R,
    guard: (value: OkOf<R>) => value is U,
    error: OnDemand<F, [value: OkOf<R>]>,
  ): Result<U, ErrOf<R> | F>;
  /** Fails with `error` unless the value passes the predicate. */
  ensure<R extends object, const F extends Literal>(
    this: R,
    predicate: (value: OkOf<R>) => boolean,
    error: OnDemand<F, [value: OkOf<R>]>,
  ): Result<OkOf<R>, ErrOf<R> | F>;

  /** Runs a step that may fail, and keeps the current value when it does not. */
  check<R extends object, Next extends AnyResult>(
    this: R,
    step: (value: OkOf<R>) => Next,
  ): Result<OkOf<R>, ErrOf<R> | ErrOf<Next>>;

  /** Runs an effect on the value. */
  tap<R extends object, Ignored, Then = never>(
    this: R,
    effect: SyncCallback<[value: OkOf<R>], Ignored, Then>,
  ): Result<OkOf<R>, ErrOf<R>>;

  /** Runs an effect on the error. */
  tapErr<R extends object, Ignored, Then = never>(
    this: R,
    effect: SyncCallback<[error: ErrOf<R>], Ignored, Then>,
  ): Result<OkOf<R>, ErrOf<R>>;

  /** Runs an effect on either track. */
  finally<R extends object, Ignored, Then = never>(
    this: R,
    effect: SyncCallback<[], Ignored, Then>,
  ): Result<OkOf<R>, ErrOf<R>>;

  /** Reports this Result to the configured logger, at a level that follows the error's category. */
  log<R extends object>(this: R, context?: LogContext | PlainObject): Result<OkOf<R>, ErrOf<R>>;

  /** Starts a flow that `twotrack/debug` can show; while nothing records, it gives this Result. */
  trace<R extends object>(this: R, name: string): Result<OkOf<R>, ErrOf<R>>;

  /** Pairs two values, or gives the first error. */
  zip<R extends object, Other extends AnyResult>(
    this: R,
    other: Other,
  ): Result<[OkOf<R>, OkOf<Other>], ErrOf<R> | ErrOf<Other>>;
  /** Combines two values, or gives the first error. */
  zip<R extends object, Other extends AnyResult, U>(
    this: R,
    other: Other,
    combine: (value: OkOf<R>, otherValue: OkOf<Other>) => U,
  ): Result<U, ErrOf<R> | ErrOf<Other>>;

  /** Removes one level from a Result of a Result. */
  flatten<R extends Result<AnyResult, unknown>>(
    this: R,
  ): Result<OkOf<OkOf<R>>, ErrOf<R> | ErrOf<OkOf<R>>>;

  /** Passes this Result to a function, to keep a helper of your own inside the chain. */
  pipe<R extends object, U>(this: R, transform: (result: Result<OkOf<R>, ErrOf<R>>) => U): U;

  // Handlers come first, because an editor offers the keys of the first signature only.
  /**
   * Leaves the chain with one handler per error code; `_` takes the rest.
   *
   * @example
   * ```ts
   * findUser(id).match((user) => user.name, { NotFound: () => 'nobody', _: () => 'try later' });
   * ```
   */
  match<R extends object, A, Keys extends PropertyKey, Given>(
    this: R,
    onOk: (value: OkOf<R>) => A,
    onErr: Given & AllHandlers<ErrOf<R>, Keys>,
  ): A | HandlerReturn<Given>;
  /** Leaves the chain through one of two functions. */
  match<R extends object, A, B>(
    this: R,
    onOk: (value: OkOf<R>) => A,
    onErr: (error: ErrOf<R>) => B,
  ): A | B;

  /** Gives the value, or throws an `UnwrapError` whose cause is the error. */
  unwrap<R extends object>(this: R): OkOf<R>;

  /** Gives the error, or throws an `UnwrapError` whose cause is the value. */
  unwrapErr<R extends object>(this: R): ErrOf<R>;

  /** Like `unwrap`, with a message of your own. */
  expect<R extends object>(this: R, message: string): OkOf<R>;

  /** Like `unwrapErr`, with a message of your own. */
  expectErr<R extends object>(this: R, message: string): ErrOf<R>;

  /** Gives the value, or throws the error itself. */
  orThrow<R extends object>(this: R): OkOf<R>;

  /** Gives the value, or `fallback`. */
  unwrapOr<R extends object, U>(this: R, fallback: U): OkOf<R> | U;

  /** Gives the value, or one made from the error. */
  unwrapOrElse<R extends object, U>(this: R, fallback: (error: ErrOf<R>) => U): OkOf<R> | U;

  /** Whether it succeeded with this very value (`===`, but NaN equals NaN). */
  contains<R extends object>(this: R, value: OkOf<R>): boolean;

  /** Whether it failed with this very error (`===`, but NaN equals NaN). */
  containsErr<R extends object>(this: R, error: ErrOf<R>): boolean;

  /** The value as a Maybe; None for an error or a nullish value. */
  toMaybe<R extends object>(this: R): Maybe<NonNullable<OkOf<R>>>;

  /** The error as a Maybe; None for a value or a nullish error. */
  errToMaybe<R extends object>(this: R): Maybe<NonNullable<ErrOf<R>>>;

  /** Turns a Result of a Maybe into a Maybe of a Result. */
  transpose<R extends Result<AnyMaybe, unknown>>(this: R): Maybe<Result<SomeOf<OkOf<R>>, ErrOf<R>>>;

  /** An array of the value, or an empty one. */
  toArray<R extends object>(this: R): OkOf<R>[];

  /** Continues as an AsyncResult. */
  toAsync<R extends object>(this: R): AsyncResult<OkOf<R>, ErrOf<R>>;

  /** `map` with an async function. */
  mapAsync<R extends object, U>(
    this: R,
    transform: (value: OkOf<R>) => U,
  ): AsyncResult<Awaited<U>, ErrOf<R>>;

  /** `andThen` with an async step. */
  andThenAsync<R extends object, Next extends ResultLike, Declared = never>(
    this: R,
    step: (value: OkOf<R>) => Hinted<Next, Declared>,
  ): AsyncResult<Answer<OkOf<Next>, Declared>, ErrOf<R> | ErrOf<Next>>;

  /** `orElse` with an async step. */
  orElseAsync<R extends object, Next extends ResultLike, Declared = never>(
    this: R,
    step: (error: ErrOf<R>) => Hinted<Next, Declared>,
  ): AsyncResult<Answer<OkOf<R> | OkOf<Next>, Declared>, ErrOf<Next>>;

  /** Text such as `Ok(42)` or `Err("banned")`. */
  toString(): string;

  /** `{ ok: value }` or `{ err: error }`, with `undefined` as `null` and errors as plain data. */
  toJSON(): ResultJson;
}
