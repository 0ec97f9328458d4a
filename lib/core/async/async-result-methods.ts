import type { AllHandlers, HandlerReturn, UnexpectedError } from '../../faults/index.js';
import type { SomeHandlers, Unhandled } from '../../faults/internal.js';
import type { Eventual } from '../../support/thenable.js';
import type { PlainObject } from '../../support/records.js';
import type { Uninferred } from '../../support/uninferred.js';
import type { Literal, OnDemand } from '../callbacks.js';
import type { Answer, Hinted, Preferably } from '../declared.js';
import type { LogContext } from '../log.js';
import type { AnyMaybe, SomeOf } from '../maybe/types.js';
import type { Result } from '../result/result.js';
import type { ErrOf, OkOf, ResultLike } from '../result/types.js';
import type { AsyncMaybe } from './async-maybe.js';
import type { AsyncResult } from './async-result.js';

/** The methods of every AsyncResult: those of a Result, with callbacks that may be async. */
export interface AsyncResultMethods {
  /** Transforms the value. */
  map<R extends object, U>(
    this: R,
    transform: (value: OkOf<R>) => U,
  ): AsyncResult<Awaited<U>, ErrOf<R>>;

  /** Transforms the error. */
  mapErr<R extends object, const F extends Literal>(
    this: R,
    transform: (error: ErrOf<R>) => F,
  ): AsyncResult<OkOf<R>, Awaited<F>>;

  /** Transforms the value with a function that may throw or reject; either becomes the error. */
  mapTry<R extends object, U, const F extends Literal = UnexpectedError>(
    this: R,
    transform: (value: OkOf<R>) => U,
    onThrow?: (thrown: unknown) => F,
  ): AsyncResult<Awaited<U>, ErrOf<R> | Uninferred<Awaited<F>>>;

  /** Continues with a step that may fail. */
  andThen<R extends object, Next extends ResultLike, Declared = never>(
    this: R,
    step: (value: OkOf<R>) => Hinted<Next, Declared>,
  ): AsyncResult<Answer<OkOf<Next>, Declared>, ErrOf<R> | ErrOf<Next>>;

  /** On an error, tries another way. */
  orElse<R extends object, Next extends ResultLike, Declared = never>(
    this: R,
    step: (error: ErrOf<R>) => Hinted<Next, Declared>,
  ): AsyncResult<Answer<OkOf<R> | OkOf<Next>, Declared>, ErrOf<Next>>;

  /** Handles some error codes, and removes them from the error type. */
  recover<R extends object, Keys extends PropertyKey, Given, Declared = never>(
    this: R,
    handlers: Given &
      SomeHandlers<
        ErrOf<R>,
        Keys,
        [Declared] extends [never] ? ResultLike : Eventual<Result<Preferably<Declared>, unknown>>
      >,
  ): AsyncResult<
    Answer<OkOf<R> | OkOf<HandlerReturn<Given>>, Declared>,
    Unhandled<ErrOf<R>, Keys> | ErrOf<HandlerReturn<Given>>
  >;

  /** Gives `other` if this succeeds. */
  and<R extends object, Other extends ResultLike, Declared = never>(
    this: R,
    other: Hinted<Other, Declared>,
  ): AsyncResult<Answer<OkOf<Other>, Declared>, ErrOf<R> | ErrOf<Other>>;

  /** Gives `other` if this fails. */
  or<R extends object, Other extends ResultLike, Declared = never>(
    this: R,
    other: Hinted<Other, Declared>,
  ): AsyncResult<Answer<OkOf<R> | OkOf<Other>, Declared>, ErrOf<Other>>;

  /** Fails with `error` unless the value passes the type guard, which narrows it. */
  ensure<R extends object, U extends OkOf<R>, const F extends Literal>(
    this: R,
    guard: (value: OkOf<R>) => value is U,
    error: OnDemand<F, [value: OkOf<R>]>,
  ): AsyncResult<U, ErrOf<R> | Awaited<F>>;
  /** Fails with `error` unless the value passes the predicate. */
  ensure<R extends object, const F extends Literal>(
    this: R,
    predicate: (value: OkOf<R>) => boolean | PromiseLike<boolean>,
    error: OnDemand<F, [value: OkOf<R>]>,
  ): AsyncResult<OkOf<R>, ErrOf<R> | Awaited<F>>;

  /** Runs a step that may fail, and keeps the current value when it does not. */
  check<R extends object, Next extends ResultLike>(
    this: R,
    step: (value: OkOf<R>) => Next,
  ): AsyncResult<OkOf<R>, ErrOf<R> | ErrOf<Next>>;

  /** Runs an effect on the value, and waits for it. */
  tap<R extends object>(
    this: R,
    effect: (value: OkOf<R>) => unknown,
  ): AsyncResult<OkOf<R>, ErrOf<R>>;

  /** Runs an effect on the error, and waits for it. */
  tapErr<R extends object>(
    this: R,
    effect: (error: ErrOf<R>) => unknown,
  ): AsyncResult<OkOf<R>, ErrOf<R>>;

  /** Runs an effect on either track and after a rejection, and waits for it. */
  finally<R extends object>(this: R, effect: () => unknown): AsyncResult<OkOf<R>, ErrOf<R>>;

  /** Reports the Result to the configured logger, at a level that follows the error's category. */
  log<R extends object>(
    this: R,
    context?: LogContext | PlainObject,
  ): AsyncResult<OkOf<R>, ErrOf<R>>;

  /** Starts a flow that `twotrack/debug` can show; while nothing records, it gives this AsyncResult. */
  trace<R extends object>(this: R, name: string): AsyncResult<OkOf<R>, ErrOf<R>>;

  /** Pairs two values, or gives the first error from the left. */
  zip<R extends object, Other extends ResultLike>(
    this: R,
    other: Other,
  ): AsyncResult<[OkOf<R>, OkOf<Other>], ErrOf<R> | ErrOf<Other>>;
  /** Combines two values, or gives the first error from the left. */
  zip<R extends object, Other extends ResultLike, U>(
    this: R,
    other: Other,
    combine: (value: OkOf<R>, otherValue: OkOf<Other>) => U,
  ): AsyncResult<Awaited<U>, ErrOf<R> | ErrOf<Other>>;

  /** Removes one level from a Result of a Result. */
  flatten<R extends PromiseLike<Result<ResultLike, unknown>>>(
    this: R,
  ): AsyncResult<OkOf<OkOf<R>>, ErrOf<R> | ErrOf<OkOf<R>>>;

  /** Passes this AsyncResult to a function, to keep a helper of your own inside the chain. */
  pipe<R extends object, U>(this: R, transform: (result: AsyncResult<OkOf<R>, ErrOf<R>>) => U): U;

  /** Leaves the chain with one handler per error code; `_` takes the rest. */
  match<R extends object, A, Keys extends PropertyKey, Given>(
    this: R,
    onOk: (value: OkOf<R>) => A,
    onErr: Given & AllHandlers<ErrOf<R>, Keys>,
  ): Promise<Awaited<A | HandlerReturn<Given>>>;
  /** Leaves the chain through one of two functions. */
  match<R extends object, A, B>(
    this: R,
    onOk: (value: OkOf<R>) => A,
    onErr: (error: ErrOf<R>) => B,
  ): Promise<Awaited<A | B>>;

  /** Gives the value, or rejects with an `UnwrapError` whose cause is the error. */
  unwrap<R extends object>(this: R): Promise<OkOf<R>>;

  /** Gives the error, or rejects with an `UnwrapError` whose cause is the value. */
  unwrapErr<R extends object>(this: R): Promise<ErrOf<R>>;

  /** Like `unwrap`, with a message of your own. */
  expect<R extends object>(this: R, message: string): Promise<OkOf<R>>;

  /** Like `unwrapErr`, with a message of your own. */
  expectErr<R extends object>(this: R, message: string): Promise<ErrOf<R>>;

  /** Gives the value, or rejects with the error itself. */
  orThrow<R extends object>(this: R): Promise<OkOf<R>>;

  /** Gives the value, or `fallback`. */
  unwrapOr<R extends object, U>(this: R, fallback: U): Promise<OkOf<R> | Awaited<U>>;

  /** Gives the value, or one made from the error. */
  unwrapOrElse<R extends object, U>(
    this: R,
    fallback: (error: ErrOf<R>) => U,
  ): Promise<OkOf<R> | Awaited<U>>;

  /** Whether it succeeds with this very value (`===`, but NaN equals NaN). */
  contains<R extends object>(this: R, value: OkOf<R>): Promise<boolean>;

  /** Whether it fails with this very error (`===`, but NaN equals NaN). */
  containsErr<R extends object>(this: R, error: ErrOf<R>): Promise<boolean>;

  /** The value as an AsyncMaybe; None for an error or a nullish value. */
  toMaybe<R extends object>(this: R): AsyncMaybe<NonNullable<OkOf<R>>>;

  /** The error as an AsyncMaybe; None for a value or a nullish error. */
  errToMaybe<R extends object>(this: R): AsyncMaybe<NonNullable<ErrOf<R>>>;

  /** Turns a Result of a Maybe into a Maybe of a Result. */
  transpose<R extends PromiseLike<Result<AnyMaybe, unknown>>>(
    this: R,
  ): AsyncMaybe<Result<SomeOf<OkOf<R>>, ErrOf<R>>>;

  /** An array of the value, or an empty one. */
  toArray<R extends object>(this: R): Promise<OkOf<R>[]>;

  /** A native promise of the Result. */
  toPromise<R extends object>(this: R): Promise<Result<OkOf<R>, ErrOf<R>>>;
}
