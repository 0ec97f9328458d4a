import type { Uninferred } from '../../support/uninferred.js';
import type { Group, MemberOf, SomeValues } from '../combine/types.js';
import type { Also, Answer, Hinted, Preferably, Returning } from '../declared.js';
import type { AnyGenerator, EventualSome, GeneratedAsyncSome } from '../generators/types.js';
import type { MaybeLike, Present, Some, SomeOf } from '../maybe/types.js';
import type { AsyncMaybe } from './async-maybe.js';

/** The hint for whatever an AsyncMaybe can start from. */
export type SourceHint<Source, Declared> = Also<
  Source,
  | Declared
  | Some<Preferably<Declared>>
  | PromiseLike<Preferably<Declared> | Some<Preferably<Declared>>>,
  Declared
>;

/** The static side of `AsyncMaybe`. */
export interface AsyncMaybeStatics {
  /** Holds a value, which must not be nullish; a promise is awaited first. */
  some<T extends Present, Declared = never>(
    this: void,
    value: T | Also<T, Declared, Declared>,
  ): AsyncMaybe<Answer<Awaited<T>, Declared>>;

  /** The empty AsyncMaybe. */
  none<T = never>(this: void): AsyncMaybe<Uninferred<T>>;

  /** Starts a chain from a Maybe or a nullable value, a promise of either, or a function for one. */
  from<Source extends Present | null | undefined, Declared = never>(
    this: void,
    source: Source | SourceHint<Source, Declared> | (() => Source | SourceHint<Source, Declared>),
  ): AsyncMaybe<Answer<EventualSome<Source>, Declared>>;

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
  gen<Running extends AnyGenerator<MaybeLike, Returning<Running, Declared>>, Declared = never>(
    this: void,
    body: () => Hinted<Running, Declared>,
  ): AsyncMaybe<Answer<GeneratedAsyncSome<Running>, Declared>>;
  /** The same inside a method: `gen(this, body)` gives the body that `this`. */
  gen<
    This extends object,
    Running extends AnyGenerator<MaybeLike, Returning<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    self: This,
    body: (this: This) => Hinted<Running, Declared>,
  ): AsyncMaybe<Answer<GeneratedAsyncSome<Running>, Declared>>;

  /** Makes `instanceof AsyncMaybe` work, also across copies of the package. */
  [Symbol.hasInstance](value: unknown): value is AsyncMaybe<unknown>;
}
