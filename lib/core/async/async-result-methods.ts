import type { AllHandlers, HandlerReturn, UnexpectedError } from '../../faults/index.js';
import type { SomeHandlers, Unhandled } from '../../faults/internal.js';
import type { Eventual } from '../../support/thenable.js';
import type { PlainObject } from '../../support/records.js';
import type { Uninferred } from '../../support/uninferred.js';
import type { Literal, OnDemand } from '../callbacks.js';
import type { Output, Hinted, Preferably } from '../declared.js';
import type { LogContext } from '../log.js';
import type { AnyMaybe, SomeOf } from '../maybe/types.js';
import type { Result } from '../result/result.js';
import type { ErrOf, OkOf, ResultLike } from '../result/types.js';
import type { AsyncMaybe } from './async-maybe.js';
import type { AsyncResult } from './async-result.js';

/** The methods of every AsyncResult. They work like a Result's, and callbacks may be async. */
export interface AsyncResultMethods {
  /**
   * Calls `transform` with the value, and returns an Ok of its return value. An Err passes through.
   */
  map<R extends object, U>(
    this: R,
    transform: (value: OkOf<R>) => U,
  ): AsyncResult<Awaited<U>, ErrOf<R>>;

  /**
   * Calls `transform` with the error, and returns an Err of its return value. An Ok passes through.
   */
  mapErr<R extends object, const F extends Literal>(
    this: R,
    transform: (error: ErrOf<R>) => F,
  ): AsyncResult<OkOf<R>, Awaited<F>>;

  /**
   * Like `map`, but catches a throw or a rejection of `transform`. The error is then what `onThrow`
   * returns, or by default an `UnexpectedError`.
   */
  mapTry<R extends object, U, const F extends Literal = UnexpectedError>(
    this: R,
    transform: (value: OkOf<R>) => U,
    onThrow?: (thrown: unknown) => F,
  ): AsyncResult<Awaited<U>, ErrOf<R> | Uninferred<Awaited<F>>>;

  /** Calls `step` with the value, and returns its Result. An Err passes through. */
  andThen<R extends object, Next extends ResultLike, Declared = never>(
    this: R,
    step: (value: OkOf<R>) => Hinted<Next, Declared>,
  ): AsyncResult<Output<OkOf<Next>, Declared>, ErrOf<R> | ErrOf<Next>>;

  /** Calls `step` with the error, and returns its Result. An Ok passes through. */
  orElse<R extends object, Next extends ResultLike, Declared = never>(
    this: R,
    step: (error: ErrOf<R>) => Hinted<Next, Declared>,
  ): AsyncResult<Output<OkOf<R> | OkOf<Next>, Declared>, ErrOf<Next>>;

  /**
   * Calls the handler for the error's code, and returns its Result. An Ok, or an error without a
   * handler, passes through. The handled errors are removed from the error type.
   */
  recover<R extends object, Keys extends PropertyKey, Given, Declared = never>(
    this: R,
    handlers: Given &
      SomeHandlers<
        ErrOf<R>,
        Keys,
        [Declared] extends [never] ? ResultLike : Eventual<Result<Preferably<Declared>, unknown>>
      >,
  ): AsyncResult<
    Output<OkOf<R> | OkOf<HandlerReturn<Given>>, Declared>,
    Unhandled<ErrOf<R>, Keys> | ErrOf<HandlerReturn<Given>>
  >;

  /** Returns `other` in place of an Ok. An Err passes through. */
  and<R extends object, Other extends ResultLike, Declared = never>(
    this: R,
    other: Hinted<Other, Declared>,
  ): AsyncResult<Output<OkOf<Other>, Declared>, ErrOf<R> | ErrOf<Other>>;

  /** Returns `other` in place of an Err. An Ok passes through. */
  or<R extends object, Other extends ResultLike, Declared = never>(
    this: R,
    other: Hinted<Other, Declared>,
  ): AsyncResult<Output<OkOf<R> | OkOf<Other>, Declared>, ErrOf<Other>>;

  /**
   * Fails with `error` unless `guard` accepts the value, and narrows the value's type. An Err
   * passes through.
   */
  ensure<R extends object, U extends OkOf<R>, const F extends Literal>(
    this: R,
    guard: (value: OkOf<R>) => value is U,
    error: OnDemand<F, [value: OkOf<R>]>,
  ): AsyncResult<U, ErrOf<R> | Awaited<F>>;
  /** Fails with `error` unless `predicate` returns true for the value. An Err passes through. */
  ensure<R extends object, const F extends Literal>(
    this: R,
    predicate: (value: OkOf<R>) => boolean | PromiseLike<boolean>,
    error: OnDemand<F, [value: OkOf<R>]>,
  ): AsyncResult<OkOf<R>, ErrOf<R> | Awaited<F>>;

  /**
   * Calls `step` with the value. Returns the step's Err if the step fails, and otherwise keeps the
   * original value. An Err passes through.
   */
  check<R extends object, Next extends ResultLike>(
    this: R,
    step: (value: OkOf<R>) => Next,
  ): AsyncResult<OkOf<R>, ErrOf<R> | ErrOf<Next>>;

  /** Calls `effect` with the value of an Ok, waits for the effect, and keeps the Result. */
  tap<R extends object>(
    this: R,
    effect: (value: OkOf<R>) => unknown,
  ): AsyncResult<OkOf<R>, ErrOf<R>>;

  /** Calls `effect` with the error of an Err, waits for the effect, and keeps the Result. */
  tapErr<R extends object>(
    this: R,
    effect: (error: ErrOf<R>) => unknown,
  ): AsyncResult<OkOf<R>, ErrOf<R>>;

  /**
   * Calls `effect` after an Ok, an Err or a rejection, waits for the effect, and keeps the outcome.
   */
  finally<R extends object>(this: R, effect: () => unknown): AsyncResult<OkOf<R>, ErrOf<R>>;

  /**
   * Sends the Result to the configured logger, and passes the Result on. The log level depends on
   * the error's category.
   */
  log<R extends object>(
    this: R,
    context?: LogContext | PlainObject,
  ): AsyncResult<OkOf<R>, ErrOf<R>>;

  /**
   * Starts a flow that `twotrack/debug` can show. When nothing is recording, returns this
   * AsyncResult.
   */
  trace<R extends object>(this: R, name: string): AsyncResult<OkOf<R>, ErrOf<R>>;

  /**
   * Returns an Ok of both values as a pair, or else the first Err. This Result is checked before
   * `other`.
   */
  zip<R extends object, Other extends ResultLike>(
    this: R,
    other: Other,
  ): AsyncResult<[OkOf<R>, OkOf<Other>], ErrOf<R> | ErrOf<Other>>;
  /**
   * Returns an Ok of what `combine` returns for both values, or else the first Err. This Result is
   * checked before `other`.
   */
  zip<R extends object, Other extends ResultLike, U>(
    this: R,
    other: Other,
    combine: (value: OkOf<R>, otherValue: OkOf<Other>) => U,
  ): AsyncResult<Awaited<U>, ErrOf<R> | ErrOf<Other>>;

  /** Returns the inner Result of an Ok that holds a Result. An Err passes through. */
  flatten<R extends PromiseLike<Result<ResultLike, unknown>>>(
    this: R,
  ): AsyncResult<OkOf<OkOf<R>>, ErrOf<R> | ErrOf<OkOf<R>>>;

  /**
   * Calls `transform` with this AsyncResult, and returns its return value. Use `pipe` to put your
   * own helper in a chain.
   */
  pipe<R extends object, U>(this: R, transform: (result: AsyncResult<OkOf<R>, ErrOf<R>>) => U): U;

  /**
   * Ends the chain with the return value of `onOk`, or of the handler for the error's code. The
   * handler `_` is called for any other code.
   */
  match<R extends object, A, Keys extends PropertyKey, Given>(
    this: R,
    onOk: (value: OkOf<R>) => A,
    onErr: Given & AllHandlers<ErrOf<R>, Keys>,
  ): Promise<Awaited<A | HandlerReturn<Given>>>;
  /** Ends the chain with the return value of `onOk` for a value, or of `onErr` for an error. */
  match<R extends object, A, B>(
    this: R,
    onOk: (value: OkOf<R>) => A,
    onErr: (error: ErrOf<R>) => B,
  ): Promise<Awaited<A | B>>;

  /**
   * Resolves with the value. For an Err, rejects with an `UnwrapError` whose cause is the error.
   */
  unwrap<R extends object>(this: R): Promise<OkOf<R>>;

  /** Resolves with the error. For an Ok, rejects with an `UnwrapError` whose cause is the value. */
  unwrapErr<R extends object>(this: R): Promise<ErrOf<R>>;

  /** Like `unwrap`, but the `UnwrapError`'s message starts with `message`. */
  expect<R extends object>(this: R, message: string): Promise<OkOf<R>>;

  /** Like `unwrapErr`, but the `UnwrapError`'s message starts with `message`. */
  expectErr<R extends object>(this: R, message: string): Promise<ErrOf<R>>;

  /** Resolves with the value. For an Err, rejects with the error itself. */
  orThrow<R extends object>(this: R): Promise<OkOf<R>>;

  /** Resolves with the value of an Ok, or with `fallback` for an Err. */
  unwrapOr<R extends object, U>(this: R, fallback: U): Promise<OkOf<R> | Awaited<U>>;

  /**
   * Resolves with the value of an Ok. For an Err, calls `fallback` with the error and resolves with
   * its return value.
   */
  unwrapOrElse<R extends object, U>(
    this: R,
    fallback: (error: ErrOf<R>) => U,
  ): Promise<OkOf<R> | Awaited<U>>;

  /**
   * Resolves with whether the Result is an Ok that holds `value`. Compares with `===`, except that
   * NaN equals NaN.
   */
  contains<R extends object>(this: R, value: OkOf<R>): Promise<boolean>;

  /**
   * Resolves with whether the Result is an Err that holds `error`. Compares with `===`, except that
   * NaN equals NaN.
   */
  containsErr<R extends object>(this: R, error: ErrOf<R>): Promise<boolean>;

  /** Returns the value as an AsyncMaybe. An Err or a nullish value becomes None. */
  toMaybe<R extends object>(this: R): AsyncMaybe<NonNullable<OkOf<R>>>;

  /** Returns the error as an AsyncMaybe. An Ok or a nullish error becomes None. */
  errToMaybe<R extends object>(this: R): AsyncMaybe<NonNullable<ErrOf<R>>>;

  /** Turns a Result of a Maybe into a Maybe of a Result. An Ok of None becomes None. */
  transpose<R extends PromiseLike<Result<AnyMaybe, unknown>>>(
    this: R,
  ): AsyncMaybe<Result<SomeOf<OkOf<R>>, ErrOf<R>>>;

  /** Resolves with `[value]` for an Ok, and with `[]` for an Err. */
  toArray<R extends object>(this: R): Promise<OkOf<R>[]>;

  /** Returns a native promise of the Result. */
  toPromise<R extends object>(this: R): Promise<Result<OkOf<R>, ErrOf<R>>>;
}
