import type { Uninferred } from '../../support/uninferred.js';
import type { Group, MemberOf, SomeValues } from '../combine/types.js';
import type { AnyGenerator, EventualSome, GeneratedAsyncSome } from '../generators/types.js';
import type { MaybeLike, Present, SomeOf } from '../maybe/types.js';
import type { AsyncMaybe } from './async-maybe.js';

/** The static side of `AsyncMaybe`. */
export interface AsyncMaybeStatics {
  /** Holds a value, which must not be nullish; a promise is awaited first. */
  some<T extends Present>(this: void, value: T): AsyncMaybe<Awaited<T>>;

  /** The empty AsyncMaybe. */
  none<T = never>(this: void): AsyncMaybe<Uninferred<T>>;

  /** Starts a chain from a Maybe or a nullable value, a promise of either, or a function for one. */
  from<Source>(this: void, source: Source | (() => Source)): AsyncMaybe<EventualSome<Source>>;

  /** Makes a value, which may be async, only when the condition holds. */
  when<T>(
    this: void,
    condition: boolean | PromiseLike<boolean>,
    make: () => T,
  ): AsyncMaybe<NonNullable<Awaited<T>>>;

  /** Holds a promise's value; a rejection or a nullish value gives None. */
  fromPromise<T>(this: void, promise: Promise<T> | PromiseLike<T>): AsyncMaybe<NonNullable<T>>;

  /** Runs a function; a throw, a rejection or a nullish answer gives None. */
  try<T>(this: void, work: () => T): AsyncMaybe<NonNullable<Awaited<T>>>;

  /** All the values, in the shape given, or None as soon as one is missing. */
  all<const Maybes extends Group<Maybes, MaybeLike>>(
    this: void,
    maybes: Maybes,
  ): AsyncMaybe<SomeValues<Maybes>>;

  /** The first value to arrive. */
  any<const Maybes extends Group<Maybes, MaybeLike>>(
    this: void,
    maybes: Maybes,
  ): AsyncMaybe<SomeOf<MemberOf<Maybes>>>;

  /** Runs a sync or async generator in which `yield*` takes a Maybe or an AsyncMaybe. */
  gen<Running extends AnyGenerator<MaybeLike>>(
    this: void,
    body: () => Running,
  ): AsyncMaybe<GeneratedAsyncSome<Running>>;

  /** Makes `instanceof AsyncMaybe` work, also across copies of the package. */
  [Symbol.hasInstance](value: unknown): value is AsyncMaybe<unknown>;
}
