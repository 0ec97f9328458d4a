import type { Uninferred } from '../../support/uninferred.js';
import type { SyncCallback } from '../callbacks.js';
import type { Group, MemberOf, SomeValues } from '../combine/types.js';
import type { Also, Answer, Hinted, Returning } from '../declared.js';
import type { GeneratedSome, SyncGenerator } from '../generators/types.js';
import type { Maybe } from './maybe.js';
import type { AnyMaybe, None, Present, SomeOf } from './types.js';

/** The static side of `Maybe`. */
export interface MaybeStatics {
  /** Holds a value; throws a TypeError for `null` and `undefined`, which `from` accepts. */
  some<T extends Present, Declared = never>(
    this: void,
    value: T | Also<T, Declared, Declared>,
  ): Maybe<Answer<T, Declared>>;

  /** The empty Maybe. */
  none<T = never>(this: void): Maybe<Uninferred<T>>;

  /** Holds the value unless it is `null` or `undefined`. */
  from<T>(this: void, value: T): Maybe<NonNullable<T>>;

  /** Holds the value when the condition holds. */
  someIf<T>(this: void, condition: boolean, value: T): Maybe<NonNullable<T>>;

  /** Like `someIf`, but makes the value only when the condition holds. */
  when<T>(this: void, condition: boolean, make: () => T): Maybe<NonNullable<T>>;

  /** Runs a function that may throw; a throw or a nullish answer gives None. */
  try<T, Then = never>(this: void, work: SyncCallback<[], T, Then>): Maybe<NonNullable<T>>;

  /** Whether a value is a Maybe. */
  isMaybe(this: void, value: unknown): value is Maybe<unknown>;

  /** All the values, in the shape given, or None when one is missing. */
  all<const Maybes extends Group<Maybes, AnyMaybe>>(
    this: void,
    maybes: Maybes,
  ): Maybe<SomeValues<Maybes>>;

  /** The first value. */
  any<const Maybes extends Group<Maybes, AnyMaybe>>(
    this: void,
    maybes: Maybes,
  ): Maybe<SomeOf<MemberOf<Maybes>>>;

  /** Runs a generator in which `yield*` gives a Maybe's value or stops with None. */
  gen<Running extends SyncGenerator<None, Returning<Running, Declared>>, Declared = never>(
    this: void,
    body: () => Hinted<Running, Declared>,
  ): Maybe<Answer<GeneratedSome<Running>, Declared>>;
  /** The same inside a method: `gen(this, body)` gives the body that `this`. */
  gen<
    This extends object,
    Running extends SyncGenerator<None, Returning<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    self: This,
    body: (this: This) => Hinted<Running, Declared>,
  ): Maybe<Answer<GeneratedSome<Running>, Declared>>;

  /** Makes `instanceof Maybe` work, also for the Maybes of another copy of the package. */
  [Symbol.hasInstance](value: unknown): value is Maybe<unknown>;
}
