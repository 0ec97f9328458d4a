import type { Uninferred } from '../../support/uninferred.js';
import type { Group, MemberOf, SomeValues } from '../combine/types.js';
import type { ValueHint, Output, Hinted, Preferably, ReturnHint } from '../declared.js';
import type { AnyGenerator, EventualSome, GeneratedAsyncSome } from '../generators/types.js';
import type { MaybeLike, Present, Some, SomeOf } from '../maybe/types.js';
import type { AsyncMaybe } from './async-maybe.js';

/** The hint for the argument of `AsyncMaybe.from`: a value, a Some, or a promise of either. */
export type SourceHint<Source, Declared> = ValueHint<
  Source,
  | Declared
  | Some<Preferably<Declared>>
  | PromiseLike<Preferably<Declared> | Some<Preferably<Declared>>>,
  Declared
>;

/** The static methods of `AsyncMaybe`. */
export interface AsyncMaybeStatics {
  /** Returns an AsyncMaybe of `value`, which must not be nullish. A promise is awaited first. */
  some<T extends Present, Declared = never>(
    this: void,
    value: T | ValueHint<T, Declared, Declared>,
  ): AsyncMaybe<Output<Awaited<T>, Declared>>;

  /** Returns an AsyncMaybe that resolves with None. */
  none<T = never>(this: void): AsyncMaybe<Uninferred<T>>;

  /**
   * Starts a chain from a Maybe, a nullable value, a promise of either, or a function that returns
   * any of these.
   */
  from<Source extends Present | null | undefined, Declared = never>(
    this: void,
    source: Source | SourceHint<Source, Declared> | (() => Source | SourceHint<Source, Declared>),
  ): AsyncMaybe<Output<EventualSome<Source>, Declared>>;

  /** Calls `make`, which may be async, if `condition` is true. Otherwise resolves with None. */
  when<T>(
    this: void,
    condition: boolean | PromiseLike<boolean>,
    make: () => T,
  ): AsyncMaybe<NonNullable<Awaited<T>>>;

  /** Returns an AsyncMaybe of the promise's value. A rejection or a nullish value becomes None. */
  fromPromise<T>(this: void, promise: Promise<T> | PromiseLike<T>): AsyncMaybe<NonNullable<T>>;

  /**
   * Calls `work`, and returns an AsyncMaybe of its awaited return value. A throw, a rejection or a
   * nullish value becomes None.
   */
  try<T>(this: void, work: () => T): AsyncMaybe<NonNullable<Awaited<T>>>;

  /**
   * Resolves with a Some of all the values, in the same shape as `maybes`, or with None as soon as
   * any Maybe is None.
   */
  all<const Maybes extends Group<Maybes, MaybeLike>>(
    this: void,
    maybes: Maybes,
  ): AsyncMaybe<SomeValues<Maybes>>;

  /** Resolves with the first Some to arrive, or with None if there is no Some. */
  any<const Maybes extends Group<Maybes, MaybeLike>>(
    this: void,
    maybes: Maybes,
  ): AsyncMaybe<SomeOf<MemberOf<Maybes>>>;

  /**
   * Runs a sync or async generator, and returns its outcome as an AsyncMaybe. In the generator,
   * `yield*` takes a Maybe or an AsyncMaybe.
   */
  gen<Running extends AnyGenerator<MaybeLike, ReturnHint<Running, Declared>>, Declared = never>(
    this: void,
    body: () => Hinted<Running, Declared>,
  ): AsyncMaybe<Output<GeneratedAsyncSome<Running>, Declared>>;
  /** Like `gen(body)`, for use in a method: `gen(this, body)` calls `body` with that `this`. */
  gen<
    This extends object,
    Running extends AnyGenerator<MaybeLike, ReturnHint<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    self: This,
    body: (this: This) => Hinted<Running, Declared>,
  ): AsyncMaybe<Output<GeneratedAsyncSome<Running>, Declared>>;

  /** Makes `instanceof AsyncMaybe` work, also across copies of the package. */
  [Symbol.hasInstance](value: unknown): value is AsyncMaybe<unknown>;
}
