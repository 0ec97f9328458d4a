import type { AllHandlers, HandlerReturn, UnexpectedError } from '../../faults/index.js';
import type { SomeHandlers, Unhandled } from '../../faults/internal.js';
import type { PlainObject } from '../../support/records.js';
import type { Uninferred } from '../../support/uninferred.js';
import type { AsyncResult } from '../async/async-result.js';
import type { Literal, OnDemand, SyncCallback } from '../callbacks.js';
import type { Output, Hinted } from '../declared.js';
import type { LogContext } from '../log.js';
import type { Maybe } from '../maybe/maybe.js';
import type { AnyMaybe, SomeOf } from '../maybe/types.js';
import type { Result } from './result.js';
import type { AnyResult, ErrOf, OkOf, ResultJson, ResultLike } from './types.js';

// The receiver `R` only has to be an `object`. Anything with these methods is a Result, and a
// tighter constraint would make the compiler prove that again at every call.

/**
 * The methods of every Result. Each method is typed on its receiver `R`, which merges an inferred
 * union of Oks and Errs into one Result type.
 */
export interface ResultMethods {
  /**
   * Calls `transform` with the value, and returns an Ok of its return value. An Err passes through.
   */
  map<R extends object, U>(this: R, transform: (value: OkOf<R>) => U): Result<U, ErrOf<R>>;

  /**
   * Calls `transform` with the error, and returns an Err of its return value. An Ok passes through.
   */
  mapErr<R extends object, const F extends Literal>(
    this: R,
    transform: (error: ErrOf<R>) => F,
  ): Result<OkOf<R>, F>;

  /**
   * Like `map`, but catches what `transform` throws. The error is then what `onThrow` returns, or
   * by default an `UnexpectedError`.
   */
  mapTry<R extends object, U, const F extends Literal = UnexpectedError, Then = never>(
    this: R,
    transform: SyncCallback<[value: OkOf<R>], U, Then>,
    onThrow?: (thrown: unknown) => F,
  ): Result<U, ErrOf<R> | Uninferred<F>>;

  /** Calls `step` with the value, and returns its Result. An Err passes through. */
  andThen<R extends object, Next extends AnyResult, Declared = never>(
    this: R,
    step: (value: OkOf<R>) => Hinted<Next, Declared>,
  ): Result<Output<OkOf<Next>, Declared>, ErrOf<R> | ErrOf<Next>>;

  /** Calls `step` with the error, and returns its Result. An Ok passes through. */
  orElse<R extends object, Next extends AnyResult, Declared = never>(
    this: R,
    step: (error: ErrOf<R>) => Hinted<Next, Declared>,
  ): Result<Output<OkOf<R> | OkOf<Next>, Declared>, ErrOf<Next>>;

  /**
   * Calls the handler for the error's code, and returns its Result. An Ok, or an error without a
   * handler, passes through. The handled errors are removed from the error type.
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
    Output<OkOf<R> | OkOf<HandlerReturn<Given>>, Declared>,
    Unhandled<ErrOf<R>, Keys> | ErrOf<HandlerReturn<Given>>
  >;

  /** Returns `other` in place of an Ok. An Err passes through. */
  and<R extends object, Other extends AnyResult, Declared = never>(
    this: R,
    other: Hinted<Other, Declared>,
  ): Result<Output<OkOf<Other>, Declared>, ErrOf<R> | ErrOf<Other>>;

  /** Returns `other` in place of an Err. An Ok passes through. */
  or<R extends object, Other extends AnyResult, Declared = never>(
    this: R,
    other: Hinted<Other, Declared>,
  ): Result<Output<OkOf<R> | OkOf<Other>, Declared>, ErrOf<Other>>;

  /**
   * Fails with `error` unless `guard` accepts the value, and narrows the value's type. An Err
   * passes through.
   */
  ensure<R extends object, U extends OkOf<R>, const F extends Literal>(
    this: R,
    guard: (value: OkOf<R>) => value is U,
    error: OnDemand<F, [value: OkOf<R>]>,
  ): Result<U, ErrOf<R> | F>;
  /** Fails with `error` unless `predicate` returns true for the value. An Err passes through. */
  ensure<R extends object, const F extends Literal>(
    this: R,
    predicate: (value: OkOf<R>) => boolean,
    error: OnDemand<F, [value: OkOf<R>]>,
  ): Result<OkOf<R>, ErrOf<R> | F>;

  /**
   * Calls `step` with the value. Returns the step's Err if the step fails, and otherwise keeps the
   * original value. An Err passes through.
   */
  check<R extends object, Next extends AnyResult>(
    this: R,
    step: (value: OkOf<R>) => Next,
  ): Result<OkOf<R>, ErrOf<R> | ErrOf<Next>>;

  /** Calls `effect` with the value of an Ok, and returns this Result unchanged. */
  tap<R extends object, Ignored, Then = never>(
    this: R,
    effect: SyncCallback<[value: OkOf<R>], Ignored, Then>,
  ): Result<OkOf<R>, ErrOf<R>>;

  /** Calls `effect` with the error of an Err, and returns this Result unchanged. */
  tapErr<R extends object, Ignored, Then = never>(
    this: R,
    effect: SyncCallback<[error: ErrOf<R>], Ignored, Then>,
  ): Result<OkOf<R>, ErrOf<R>>;

  /** Calls `effect` for both an Ok and an Err, and returns this Result unchanged. */
  finally<R extends object, Ignored, Then = never>(
    this: R,
    effect: SyncCallback<[], Ignored, Then>,
  ): Result<OkOf<R>, ErrOf<R>>;

  /**
   * Sends the Result to the configured logger, and passes the Result on. The log level depends on
   * the error's category.
   */
  log<R extends object>(this: R, context?: LogContext | PlainObject): Result<OkOf<R>, ErrOf<R>>;

  /**
   * Starts a flow that `twotrack/debug` can show. When nothing is recording, returns this Result.
   */
  trace<R extends object>(this: R, name: string): Result<OkOf<R>, ErrOf<R>>;

  /**
   * Returns an Ok of both values as a pair, or else the first Err. This Result is checked before
   * `other`.
   */
  zip<R extends object, Other extends AnyResult>(
    this: R,
    other: Other,
  ): Result<[OkOf<R>, OkOf<Other>], ErrOf<R> | ErrOf<Other>>;
  /**
   * Returns an Ok of what `combine` returns for both values, or else the first Err. This Result is
   * checked before `other`.
   */
  zip<R extends object, Other extends AnyResult, U>(
    this: R,
    other: Other,
    combine: (value: OkOf<R>, otherValue: OkOf<Other>) => U,
  ): Result<U, ErrOf<R> | ErrOf<Other>>;

  /** Returns the inner Result of an Ok that holds a Result. An Err passes through. */
  flatten<R extends Result<AnyResult, unknown>>(
    this: R,
  ): Result<OkOf<OkOf<R>>, ErrOf<R> | ErrOf<OkOf<R>>>;

  /**
   * Calls `transform` with this Result, and returns its return value. Use `pipe` to put your own
   * helper in a chain.
   */
  pipe<R extends object, U>(this: R, transform: (result: Result<OkOf<R>, ErrOf<R>>) => U): U;

  // Handlers come first, because an editor offers the keys of the first signature only.
  /**
   * Ends the chain with the return value of `onOk`, or of the handler for the error's code. The
   * handler `_` is called for any other code.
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
  /** Ends the chain with the return value of `onOk` for a value, or of `onErr` for an error. */
  match<R extends object, A, B>(
    this: R,
    onOk: (value: OkOf<R>) => A,
    onErr: (error: ErrOf<R>) => B,
  ): A | B;

  /** Returns the value. For an Err, throws an `UnwrapError` whose cause is the error. */
  unwrap<R extends object>(this: R): OkOf<R>;

  /** Returns the error. For an Ok, throws an `UnwrapError` whose cause is the value. */
  unwrapErr<R extends object>(this: R): ErrOf<R>;

  /** Like `unwrap`, but the `UnwrapError`'s message starts with `message`. */
  expect<R extends object>(this: R, message: string): OkOf<R>;

  /** Like `unwrapErr`, but the `UnwrapError`'s message starts with `message`. */
  expectErr<R extends object>(this: R, message: string): ErrOf<R>;

  /** Returns the value. For an Err, throws the error itself. */
  orThrow<R extends object>(this: R): OkOf<R>;

  /** Returns the value of an Ok, or `fallback` for an Err. */
  unwrapOr<R extends object, U>(this: R, fallback: U): OkOf<R> | U;

  /**
   * Returns the value of an Ok. For an Err, calls `fallback` with the error and returns its return
   * value.
   */
  unwrapOrElse<R extends object, U>(this: R, fallback: (error: ErrOf<R>) => U): OkOf<R> | U;

  /**
   * Returns whether this is an Ok that holds `value`. Compares with `===`, except that NaN equals
   * NaN.
   */
  contains<R extends object>(this: R, value: OkOf<R>): boolean;

  /**
   * Returns whether this is an Err that holds `error`. Compares with `===`, except that NaN equals
   * NaN.
   */
  containsErr<R extends object>(this: R, error: ErrOf<R>): boolean;

  /** Returns the value as a Maybe. An Err or a nullish value becomes None. */
  toMaybe<R extends object>(this: R): Maybe<NonNullable<OkOf<R>>>;

  /** Returns the error as a Maybe. An Ok or a nullish error becomes None. */
  errToMaybe<R extends object>(this: R): Maybe<NonNullable<ErrOf<R>>>;

  /** Turns a Result of a Maybe into a Maybe of a Result. An Ok of None becomes None. */
  transpose<R extends Result<AnyMaybe, unknown>>(this: R): Maybe<Result<SomeOf<OkOf<R>>, ErrOf<R>>>;

  /** Returns `[value]` for an Ok, and `[]` for an Err. */
  toArray<R extends object>(this: R): OkOf<R>[];

  /** Returns an AsyncResult that resolves with this Result. */
  toAsync<R extends object>(this: R): AsyncResult<OkOf<R>, ErrOf<R>>;

  /** Like `map`, but `transform` may be async. Returns an AsyncResult. */
  mapAsync<R extends object, U>(
    this: R,
    transform: (value: OkOf<R>) => U,
  ): AsyncResult<Awaited<U>, ErrOf<R>>;

  /** Like `andThen`, but `step` may be async. Returns an AsyncResult. */
  andThenAsync<R extends object, Next extends ResultLike, Declared = never>(
    this: R,
    step: (value: OkOf<R>) => Hinted<Next, Declared>,
  ): AsyncResult<Output<OkOf<Next>, Declared>, ErrOf<R> | ErrOf<Next>>;

  /** Like `orElse`, but `step` may be async. Returns an AsyncResult. */
  orElseAsync<R extends object, Next extends ResultLike, Declared = never>(
    this: R,
    step: (error: ErrOf<R>) => Hinted<Next, Declared>,
  ): AsyncResult<Output<OkOf<R> | OkOf<Next>, Declared>, ErrOf<Next>>;

  /** Returns text such as `Ok(42)` or `Err("banned")`. */
  toString(): string;

  /**
   * Returns `{ ok: value }` or `{ err: error }`. `undefined` becomes `null`, and errors become
   * plain data.
   */
  toJSON(): ResultJson;
}
