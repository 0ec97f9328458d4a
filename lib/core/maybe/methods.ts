import type { AsyncMaybe } from '../async/async-maybe.js';
import type { Literal, OnDemand, SyncCallback } from '../callbacks.js';
import type { Output, Hinted } from '../declared.js';
import type { Result } from '../result/result.js';
import type { AnyResult, ErrOf, OkOf } from '../result/types.js';
import type { Maybe } from './maybe.js';
import type { AnyMaybe, MaybeLike, SomeOf } from './types.js';

/** The methods of every Maybe. Each method is typed on its receiver `M`. */
export interface MaybeMethods {
  /**
   * Calls `transform` with the value, and returns a Some of its return value, or None if that is
   * nullish. None passes through.
   */
  map<M extends object, U>(this: M, transform: (value: SomeOf<M>) => U): Maybe<NonNullable<U>>;

  /** Calls `step` with the value, and returns its Maybe. None passes through. */
  andThen<M extends object, Next extends AnyMaybe, Declared = never>(
    this: M,
    step: (value: SomeOf<M>) => Hinted<Next, Declared>,
  ): Maybe<Output<SomeOf<Next>, Declared>>;

  /** Keeps the value if `guard` accepts it, and narrows its type. Otherwise returns None. */
  filter<M extends object, U extends SomeOf<M>>(
    this: M,
    guard: (value: SomeOf<M>) => value is U,
  ): Maybe<U>;
  /** Keeps the value if `predicate` returns true for it. Otherwise returns None. */
  filter<M extends object>(this: M, predicate: (value: SomeOf<M>) => boolean): Maybe<SomeOf<M>>;

  /** Returns `other` in place of a Some. None passes through. */
  and<Other extends AnyMaybe, Declared = never>(
    other: Hinted<Other, Declared>,
  ): Maybe<Output<SomeOf<Other>, Declared>>;

  /** Returns `other` in place of None. A Some passes through. */
  or<M extends object, Other extends AnyMaybe, Declared = never>(
    this: M,
    other: Hinted<Other, Declared>,
  ): Maybe<Output<SomeOf<M> | SomeOf<Other>, Declared>>;

  /** Calls `step` for None, and returns its Maybe. A Some passes through. */
  orElse<M extends object, Next extends AnyMaybe, Declared = never>(
    this: M,
    step: () => Hinted<Next, Declared>,
  ): Maybe<Output<SomeOf<M> | SomeOf<Next>, Declared>>;

  /** Returns the Some if exactly one of the two Maybes is a Some, and otherwise None. */
  xor<M extends object, Other extends AnyMaybe, Declared = never>(
    this: M,
    other: Hinted<Other, Declared>,
  ): Maybe<Output<SomeOf<M> | SomeOf<Other>, Declared>>;

  /** Returns a Some of both values as a pair, or None if either Maybe is None. */
  zip<M extends object, Other extends AnyMaybe>(
    this: M,
    other: Other,
  ): Maybe<[SomeOf<M>, SomeOf<Other>]>;
  /**
   * Returns a Some of what `combine` returns for both values. Returns None if either Maybe is None,
   * or if `combine` returns a nullish value.
   */
  zip<M extends object, Other extends AnyMaybe, U>(
    this: M,
    other: Other,
    combine: (value: SomeOf<M>, otherValue: SomeOf<Other>) => U,
  ): Maybe<NonNullable<U>>;

  /** Returns the inner Maybe of a Some that holds a Maybe. None passes through. */
  flatten<M extends Maybe<AnyMaybe>>(this: M): Maybe<SomeOf<SomeOf<M>>>;

  /** Calls `effect` with the value of a Some, and returns this Maybe unchanged. */
  tap<M extends object, Ignored, Then = never>(
    this: M,
    effect: SyncCallback<[value: SomeOf<M>], Ignored, Then>,
  ): Maybe<SomeOf<M>>;

  /** Calls `effect` for None, and returns this Maybe unchanged. */
  tapNone<M extends object, Ignored, Then = never>(
    this: M,
    effect: SyncCallback<[], Ignored, Then>,
  ): Maybe<SomeOf<M>>;

  /**
   * Calls `transform` with this Maybe, and returns its return value. Use `pipe` to put your own
   * helper in a chain.
   */
  pipe<M extends object, U>(this: M, transform: (maybe: Maybe<SomeOf<M>>) => U): U;

  /** Ends the chain with the return value of `onSome` for a value, or of `onNone` for None. */
  match<M extends object, A, B>(this: M, onSome: (value: SomeOf<M>) => A, onNone: () => B): A | B;

  /** Returns the value. For None, throws an `UnwrapError`. */
  unwrap<M extends object>(this: M): SomeOf<M>;

  /** Like `unwrap`, but the `UnwrapError`'s message starts with `message`. */
  expect<M extends object>(this: M, message: string): SomeOf<M>;

  /** Returns the value of a Some, or `fallback` for None. */
  unwrapOr<M extends object, U>(this: M, fallback: U): SomeOf<M> | U;

  /** Returns the value of a Some. For None, calls `fallback` and returns its return value. */
  unwrapOrElse<M extends object, U>(this: M, fallback: () => U): SomeOf<M> | U;

  /**
   * Returns whether this is a Some that holds `value`. Compares with `===`, except that NaN equals
   * NaN.
   */
  contains<M extends object>(this: M, value: SomeOf<M>): boolean;

  /** Returns whether this is a Some whose value passes `predicate`. */
  isSomeAnd<M extends object>(this: M, predicate: (value: SomeOf<M>) => boolean): boolean;

  /** Returns whether this is None, or a Some whose value passes `predicate`. */
  isNoneOr<M extends object>(this: M, predicate: (value: SomeOf<M>) => boolean): boolean;

  /** Returns an Ok of the value, or an Err of `error` for None. */
  okOr<M extends object, const E extends Literal>(
    this: M,
    error: OnDemand<E>,
  ): Result<SomeOf<M>, E>;

  /** Turns a Maybe of a Result into a Result of a Maybe. None becomes an Ok of None. */
  transpose<M extends Maybe<AnyResult>>(
    this: M,
  ): Result<Maybe<NonNullable<OkOf<SomeOf<M>>>>, ErrOf<SomeOf<M>>>;

  /** Returns `[value]` for a Some, and `[]` for None. */
  toArray<M extends object>(this: M): SomeOf<M>[];

  /** Returns the value, or `null` for None. To get `undefined` instead, read `value`. */
  toNullable<M extends object>(this: M): SomeOf<M> | null;

  /** Returns an AsyncMaybe that resolves with this Maybe. */
  toAsync<M extends object>(this: M): AsyncMaybe<SomeOf<M>>;

  /** Like `map`, but `transform` may be async. Returns an AsyncMaybe. */
  mapAsync<M extends object, U>(
    this: M,
    transform: (value: SomeOf<M>) => U,
  ): AsyncMaybe<NonNullable<Awaited<U>>>;

  /** Like `andThen`, but `step` may be async. Returns an AsyncMaybe. */
  andThenAsync<M extends object, Next extends MaybeLike, Declared = never>(
    this: M,
    step: (value: SomeOf<M>) => Hinted<Next, Declared>,
  ): AsyncMaybe<Output<SomeOf<Next>, Declared>>;

  /** Like `orElse`, but `step` may be async. Returns an AsyncMaybe. */
  orElseAsync<M extends object, Next extends MaybeLike, Declared = never>(
    this: M,
    step: () => Hinted<Next, Declared>,
  ): AsyncMaybe<Output<SomeOf<M> | SomeOf<Next>, Declared>>;

  /** Returns text such as `Some(42)` or `None`. */
  toString(): string;

  /** Returns the value as JSON data, or `null` for None. */
  toJSON(): unknown;
}
