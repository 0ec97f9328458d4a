import type { Literal, OnDemand } from '../callbacks.js';
import type { Output, Hinted } from '../declared.js';
import type { Maybe } from '../maybe/maybe.js';
import type { MaybeLike, SomeOf } from '../maybe/types.js';
import type { AnyResult, ErrOf, OkOf } from '../result/types.js';
import type { AsyncMaybe } from './async-maybe.js';
import type { AsyncResult } from './async-result.js';

/** The methods of every AsyncMaybe. They work like a Maybe's, and callbacks may be async. */
export interface AsyncMaybeMethods {
  /**
   * Calls `transform` with the value, and returns a Some of its return value, or None if that is
   * nullish. None passes through.
   */
  map<M extends object, U>(
    this: M,
    transform: (value: SomeOf<M>) => U,
  ): AsyncMaybe<NonNullable<Awaited<U>>>;

  /** Calls `step` with the value, and returns its Maybe. None passes through. */
  andThen<M extends object, Next extends MaybeLike, Declared = never>(
    this: M,
    step: (value: SomeOf<M>) => Hinted<Next, Declared>,
  ): AsyncMaybe<Output<SomeOf<Next>, Declared>>;

  /** Keeps the value if `guard` accepts it, and narrows its type. Otherwise returns None. */
  filter<M extends object, U extends SomeOf<M>>(
    this: M,
    guard: (value: SomeOf<M>) => value is U,
  ): AsyncMaybe<U>;
  /** Keeps the value if `predicate` returns true for it. Otherwise returns None. */
  filter<M extends object>(
    this: M,
    predicate: (value: SomeOf<M>) => boolean | PromiseLike<boolean>,
  ): AsyncMaybe<SomeOf<M>>;

  /** Returns `other` in place of a Some. None passes through. */
  and<Other extends MaybeLike, Declared = never>(
    other: Hinted<Other, Declared>,
  ): AsyncMaybe<Output<SomeOf<Other>, Declared>>;

  /** Returns `other` in place of None. A Some passes through. */
  or<M extends object, Other extends MaybeLike, Declared = never>(
    this: M,
    other: Hinted<Other, Declared>,
  ): AsyncMaybe<Output<SomeOf<M> | SomeOf<Other>, Declared>>;

  /** Calls `step` for None, and returns its Maybe. A Some passes through. */
  orElse<M extends object, Next extends MaybeLike, Declared = never>(
    this: M,
    step: () => Hinted<Next, Declared>,
  ): AsyncMaybe<Output<SomeOf<M> | SomeOf<Next>, Declared>>;

  /** Returns the Some if exactly one of the two Maybes is a Some, and otherwise None. */
  xor<M extends object, Other extends MaybeLike, Declared = never>(
    this: M,
    other: Hinted<Other, Declared>,
  ): AsyncMaybe<Output<SomeOf<M> | SomeOf<Other>, Declared>>;

  /** Returns a Some of both values as a pair, or None if either Maybe is None. */
  zip<M extends object, Other extends MaybeLike>(
    this: M,
    other: Other,
  ): AsyncMaybe<[SomeOf<M>, SomeOf<Other>]>;
  /**
   * Returns a Some of what `combine` returns for both values. Returns None if either Maybe is None,
   * or if `combine` returns a nullish value.
   */
  zip<M extends object, Other extends MaybeLike, U>(
    this: M,
    other: Other,
    combine: (value: SomeOf<M>, otherValue: SomeOf<Other>) => U,
  ): AsyncMaybe<NonNullable<Awaited<U>>>;

  /** Returns the inner Maybe of a Some that holds a Maybe. None passes through. */
  flatten<M extends PromiseLike<Maybe<MaybeLike>>>(this: M): AsyncMaybe<SomeOf<SomeOf<M>>>;

  /** Calls `effect` with the value of a Some, waits for the effect, and keeps the Maybe. */
  tap<M extends object>(this: M, effect: (value: SomeOf<M>) => unknown): AsyncMaybe<SomeOf<M>>;

  /** Calls `effect` for None, waits for the effect, and keeps the Maybe. */
  tapNone<M extends object>(this: M, effect: () => unknown): AsyncMaybe<SomeOf<M>>;

  /**
   * Calls `transform` with this AsyncMaybe, and returns its return value. Use `pipe` to put your
   * own helper in a chain.
   */
  pipe<M extends object, U>(this: M, transform: (maybe: AsyncMaybe<SomeOf<M>>) => U): U;

  /** Ends the chain with the return value of `onSome` for a value, or of `onNone` for None. */
  match<M extends object, A, B>(
    this: M,
    onSome: (value: SomeOf<M>) => A,
    onNone: () => B,
  ): Promise<Awaited<A | B>>;

  /** Resolves with the value. For None, rejects with an `UnwrapError`. */
  unwrap<M extends object>(this: M): Promise<SomeOf<M>>;

  /** Like `unwrap`, but the `UnwrapError`'s message starts with `message`. */
  expect<M extends object>(this: M, message: string): Promise<SomeOf<M>>;

  /** Resolves with the value of a Some, or with `fallback` for None. */
  unwrapOr<M extends object, U>(this: M, fallback: U): Promise<SomeOf<M> | Awaited<U>>;

  /**
   * Resolves with the value of a Some. For None, calls `fallback` and resolves with its return
   * value.
   */
  unwrapOrElse<M extends object, U>(this: M, fallback: () => U): Promise<SomeOf<M> | Awaited<U>>;

  /**
   * Resolves with whether the Maybe is a Some that holds `value`. Compares with `===`, except that
   * NaN equals NaN.
   */
  contains<M extends object>(this: M, value: SomeOf<M>): Promise<boolean>;

  /** Resolves with whether the Maybe is a Some whose value passes `predicate`. */
  isSomeAnd<M extends object>(
    this: M,
    predicate: (value: SomeOf<M>) => boolean | PromiseLike<boolean>,
  ): Promise<boolean>;

  /** Resolves with whether the Maybe is None, or a Some whose value passes `predicate`. */
  isNoneOr<M extends object>(
    this: M,
    predicate: (value: SomeOf<M>) => boolean | PromiseLike<boolean>,
  ): Promise<boolean>;

  /** Returns an AsyncResult that succeeds with the value, or fails with `error` for None. */
  okOr<M extends object, const E extends Literal>(
    this: M,
    error: OnDemand<E>,
  ): AsyncResult<SomeOf<M>, Awaited<E>>;

  /** Turns a Maybe of a Result into a Result of a Maybe. None becomes an Ok of None. */
  transpose<M extends PromiseLike<Maybe<AnyResult>>>(
    this: M,
  ): AsyncResult<Maybe<NonNullable<OkOf<SomeOf<M>>>>, ErrOf<SomeOf<M>>>;

  /** Resolves with `[value]` for a Some, and with `[]` for None. */
  toArray<M extends object>(this: M): Promise<SomeOf<M>[]>;

  /** Resolves with the value, or with `null` for None. */
  toNullable<M extends object>(this: M): Promise<SomeOf<M> | null>;

  /** Returns a native promise of the Maybe. */
  toPromise<M extends object>(this: M): Promise<Maybe<SomeOf<M>>>;
}
