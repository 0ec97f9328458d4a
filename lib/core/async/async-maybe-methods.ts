import type { Literal, OnDemand } from '../callbacks.js';
import type { Answer, Hinted } from '../declared.js';
import type { Maybe } from '../maybe/maybe.js';
import type { MaybeLike, SomeOf } from '../maybe/types.js';
import type { AnyResult, ErrOf, OkOf } from '../result/types.js';
import type { AsyncMaybe } from './async-maybe.js';
import type { AsyncResult } from './async-result.js';

/** The methods of every AsyncMaybe: those of a Maybe, with callbacks that may be async. */
export interface AsyncMaybeMethods {
  /** Transforms the value; a nullish answer gives None. */
  map<M extends object, U>(
    this: M,
    transform: (value: SomeOf<M>) => U,
  ): AsyncMaybe<NonNullable<Awaited<U>>>;

  /** Continues with a step that may find nothing. */
  andThen<M extends object, Next extends MaybeLike, Declared = never>(
    this: M,
    step: (value: SomeOf<M>) => Hinted<Next, Declared>,
  ): AsyncMaybe<Answer<SomeOf<Next>, Declared>>;

  /** Keeps the value only if it passes the type guard, which narrows it. */
  filter<M extends object, U extends SomeOf<M>>(
    this: M,
    guard: (value: SomeOf<M>) => value is U,
  ): AsyncMaybe<U>;
  /** Keeps the value only if it passes the predicate. */
  filter<M extends object>(
    this: M,
    predicate: (value: SomeOf<M>) => boolean | PromiseLike<boolean>,
  ): AsyncMaybe<SomeOf<M>>;

  /** Gives `other` if this holds a value. */
  and<Other extends MaybeLike, Declared = never>(
    other: Hinted<Other, Declared>,
  ): AsyncMaybe<Answer<SomeOf<Other>, Declared>>;

  /** Gives `other` if this is empty. */
  or<M extends object, Other extends MaybeLike, Declared = never>(
    this: M,
    other: Hinted<Other, Declared>,
  ): AsyncMaybe<Answer<SomeOf<M> | SomeOf<Other>, Declared>>;

  /** When empty, tries another way. */
  orElse<M extends object, Next extends MaybeLike, Declared = never>(
    this: M,
    step: () => Hinted<Next, Declared>,
  ): AsyncMaybe<Answer<SomeOf<M> | SomeOf<Next>, Declared>>;

  /** Gives the one of the two that holds a value; None when both or neither do. */
  xor<M extends object, Other extends MaybeLike, Declared = never>(
    this: M,
    other: Hinted<Other, Declared>,
  ): AsyncMaybe<Answer<SomeOf<M> | SomeOf<Other>, Declared>>;

  /** Pairs two values, when both are there. */
  zip<M extends object, Other extends MaybeLike>(
    this: M,
    other: Other,
  ): AsyncMaybe<[SomeOf<M>, SomeOf<Other>]>;
  /** Combines two values, when both are there; a nullish answer gives None. */
  zip<M extends object, Other extends MaybeLike, U>(
    this: M,
    other: Other,
    combine: (value: SomeOf<M>, otherValue: SomeOf<Other>) => U,
  ): AsyncMaybe<NonNullable<Awaited<U>>>;

  /** Removes one level from a Maybe of a Maybe. */
  flatten<M extends PromiseLike<Maybe<MaybeLike>>>(this: M): AsyncMaybe<SomeOf<SomeOf<M>>>;

  /** Runs an effect on the value, and waits for it. */
  tap<M extends object>(this: M, effect: (value: SomeOf<M>) => unknown): AsyncMaybe<SomeOf<M>>;

  /** Runs an effect when empty, and waits for it. */
  tapNone<M extends object>(this: M, effect: () => unknown): AsyncMaybe<SomeOf<M>>;

  /** Passes this AsyncMaybe to a function, to keep a helper of your own inside the chain. */
  pipe<M extends object, U>(this: M, transform: (maybe: AsyncMaybe<SomeOf<M>>) => U): U;

  /** Leaves the chain through one of two functions. */
  match<M extends object, A, B>(
    this: M,
    onSome: (value: SomeOf<M>) => A,
    onNone: () => B,
  ): Promise<Awaited<A | B>>;

  /** Gives the value, or rejects with an `UnwrapError`. */
  unwrap<M extends object>(this: M): Promise<SomeOf<M>>;

  /** Like `unwrap`, with a message of your own. */
  expect<M extends object>(this: M, message: string): Promise<SomeOf<M>>;

  /** Gives the value, or `fallback`. */
  unwrapOr<M extends object, U>(this: M, fallback: U): Promise<SomeOf<M> | Awaited<U>>;

  /** Gives the value, or one made on demand. */
  unwrapOrElse<M extends object, U>(this: M, fallback: () => U): Promise<SomeOf<M> | Awaited<U>>;

  /** Whether it holds this very value (`===`, but NaN equals NaN). */
  contains<M extends object>(this: M, value: SomeOf<M>): Promise<boolean>;

  /** Whether it holds a value that passes the predicate. */
  isSomeAnd<M extends object>(
    this: M,
    predicate: (value: SomeOf<M>) => boolean | PromiseLike<boolean>,
  ): Promise<boolean>;

  /** Whether it is empty, or holds a value that passes the predicate. */
  isNoneOr<M extends object>(
    this: M,
    predicate: (value: SomeOf<M>) => boolean | PromiseLike<boolean>,
  ): Promise<boolean>;

  /** The value as an AsyncResult that fails with `error` when empty. */
  okOr<M extends object, const E extends Literal>(
    this: M,
    error: OnDemand<E>,
  ): AsyncResult<SomeOf<M>, Awaited<E>>;

  /** Turns a Maybe of a Result into a Result of a Maybe. */
  transpose<M extends PromiseLike<Maybe<AnyResult>>>(
    this: M,
  ): AsyncResult<Maybe<NonNullable<OkOf<SomeOf<M>>>>, ErrOf<SomeOf<M>>>;

  /** An array of the value, or an empty one. */
  toArray<M extends object>(this: M): Promise<SomeOf<M>[]>;

  /** The value, or `null`. */
  toNullable<M extends object>(this: M): Promise<SomeOf<M> | null>;

  /** A native promise of the Maybe. */
  toPromise<M extends object>(this: M): Promise<Maybe<SomeOf<M>>>;
}
