import type { AsyncMaybe } from '../async/async-maybe.js';
import type { Literal, OnDemand, SyncCallback } from '../callbacks.js';
import type { Answer, Hinted } from '../declared.js';
import type { Result } from '../result/result.js';
import type { AnyResult, ErrOf, OkOf } from '../result/types.js';
import type { Maybe } from './maybe.js';
import type { AnyMaybe, MaybeLike, SomeOf } from './types.js';

/** The methods of every Maybe, each typed on its receiver `M`. */
export interface MaybeMethods {
  /** Transforms the value; a nullish answer gives None. */
  map<M extends object, U>(this: M, transform: (value: SomeOf<M>) => U): Maybe<NonNullable<U>>;

  /** Continues with a step that may find nothing. */
  andThen<M extends object, Next extends AnyMaybe, Declared = never>(
    this: M,
    step: (value: SomeOf<M>) => Hinted<Next, Declared>,
  ): Maybe<Answer<SomeOf<Next>, Declared>>;

  /** Keeps the value only if it passes the type guard, which narrows it. */
  filter<M extends object, U extends SomeOf<M>>(
    this: M,
    guard: (value: SomeOf<M>) => value is U,
  ): Maybe<U>;
  /** Keeps the value only if it passes the predicate. */
  filter<M extends object>(this: M, predicate: (value: SomeOf<M>) => boolean): Maybe<SomeOf<M>>;

  /** Gives `other` if this holds a value. */
  and<Other extends AnyMaybe, Declared = never>(
    other: Hinted<Other, Declared>,
  ): Maybe<Answer<SomeOf<Other>, Declared>>;

  /** Gives `other` if this is empty. */
  or<M extends object, Other extends AnyMaybe, Declared = never>(
    this: M,
    other: Hinted<Other, Declared>,
  ): Maybe<Answer<SomeOf<M> | SomeOf<Other>, Declared>>;

  /** When empty, tries another way. */
  orElse<M extends object, Next extends AnyMaybe, Declared = never>(
    this: M,
    step: () => Hinted<Next, Declared>,
  ): Maybe<Answer<SomeOf<M> | SomeOf<Next>, Declared>>;

  /** Gives the one of the two that holds a value; None when both or neither do. */
  xor<M extends object, Other extends AnyMaybe, Declared = never>(
    this: M,
    other: Hinted<Other, Declared>,
  ): Maybe<Answer<SomeOf<M> | SomeOf<Other>, Declared>>;

  /** Pairs two values, when both are there. */
  zip<M extends object, Other extends AnyMaybe>(
    this: M,
    other: Other,
  ): Maybe<[SomeOf<M>, SomeOf<Other>]>;
  /** Combines two values, when both are there; a nullish answer gives None. */
  zip<M extends object, Other extends AnyMaybe, U>(
    this: M,
    other: Other,
    combine: (value: SomeOf<M>, otherValue: SomeOf<Other>) => U,
  ): Maybe<NonNullable<U>>;

  /** Removes one level from a Maybe of a Maybe. */
  flatten<M extends Maybe<AnyMaybe>>(this: M): Maybe<SomeOf<SomeOf<M>>>;

  /** Runs an effect on the value. */
  tap<M extends object, Ignored, Then = never>(
    this: M,
    effect: SyncCallback<[value: SomeOf<M>], Ignored, Then>,
  ): Maybe<SomeOf<M>>;

  /** Runs an effect when empty. */
  tapNone<M extends object, Ignored, Then = never>(
    this: M,
    effect: SyncCallback<[], Ignored, Then>,
  ): Maybe<SomeOf<M>>;

  /** Passes this Maybe to a function, to keep a helper of your own inside the chain. */
  pipe<M extends object, U>(this: M, transform: (maybe: Maybe<SomeOf<M>>) => U): U;

  /** Leaves the chain through one of two functions. */
  match<M extends object, A, B>(this: M, onSome: (value: SomeOf<M>) => A, onNone: () => B): A | B;

  /** Gives the value, or throws an `UnwrapError`. */
  unwrap<M extends object>(this: M): SomeOf<M>;

  /** Like `unwrap`, with a message of your own. */
  expect<M extends object>(this: M, message: string): SomeOf<M>;

  /** Gives the value, or `fallback`. */
  unwrapOr<M extends object, U>(this: M, fallback: U): SomeOf<M> | U;

  /** Gives the value, or one made on demand. */
  unwrapOrElse<M extends object, U>(this: M, fallback: () => U): SomeOf<M> | U;

  /** Whether it holds this very value (`===`, but NaN equals NaN). */
  contains<M extends object>(this: M, value: SomeOf<M>): boolean;

  /** Whether it holds a value that passes the predicate. */
  isSomeAnd<M extends object>(this: M, predicate: (value: SomeOf<M>) => boolean): boolean;

  /** Whether it is empty, or holds a value that passes the predicate. */
  isNoneOr<M extends object>(this: M, predicate: (value: SomeOf<M>) => boolean): boolean;

  /** The value as a Result that fails with `error` when empty. */
  okOr<M extends object, const E extends Literal>(
    this: M,
    error: OnDemand<E>,
  ): Result<SomeOf<M>, E>;

  /** Turns a Maybe of a Result into a Result of a Maybe. */
  transpose<M extends Maybe<AnyResult>>(
    this: M,
  ): Result<Maybe<NonNullable<OkOf<SomeOf<M>>>>, ErrOf<SomeOf<M>>>;

  /** An array of the value, or an empty one. */
  toArray<M extends object>(this: M): SomeOf<M>[];

  /** The value, or `null`. For `undefined` instead, read `value`. */
  toNullable<M extends object>(this: M): SomeOf<M> | null;

  /** Continues as an AsyncMaybe. */
  toAsync<M extends object>(this: M): AsyncMaybe<SomeOf<M>>;

  /** `map` with an async function. */
  mapAsync<M extends object, U>(
    this: M,
    transform: (value: SomeOf<M>) => U,
  ): AsyncMaybe<NonNullable<Awaited<U>>>;

  /** `andThen` with an async step. */
  andThenAsync<M extends object, Next extends MaybeLike, Declared = never>(
    this: M,
    step: (value: SomeOf<M>) => Hinted<Next, Declared>,
  ): AsyncMaybe<Answer<SomeOf<Next>, Declared>>;

  /** `orElse` with an async step. */
  orElseAsync<M extends object, Next extends MaybeLike, Declared = never>(
    this: M,
    step: () => Hinted<Next, Declared>,
  ): AsyncMaybe<Answer<SomeOf<M> | SomeOf<Next>, Declared>>;

  /** Text such as `Some(42)` or `None`. */
  toString(): string;

  /** The value, or `null`. */
  toJSON(): unknown;
}
