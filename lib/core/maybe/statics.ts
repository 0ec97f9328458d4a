import type { Uninferred } from '../../support/uninferred.js';
import type { SyncCallback } from '../callbacks.js';
import type { Group, MemberOf, SomeValues } from '../combine/types.js';
import type { ValueHint, Output, Hinted, ReturnHint } from '../declared.js';
import type { GeneratedSome, SyncGenerator } from '../generators/types.js';
import type { Maybe } from './maybe.js';
import type { AnyMaybe, None, Present, SomeOf } from './types.js';

/** The static methods of `Maybe`. */
export interface MaybeStatics {
  /**
   * Returns a Some of `value`. Throws a TypeError for `null` and `undefined`; use `from` for those.
   */
  some<T extends Present, Declared = never>(
    this: void,
    value: T | ValueHint<T, Declared, Declared>,
  ): Maybe<Output<T, Declared>>;

  /** Returns None, the empty Maybe. */
  none<T = never>(this: void): Maybe<Uninferred<T>>;

  /** Returns a Some of `value`, or None if `value` is `null` or `undefined`. */
  from<T>(this: void, value: T): Maybe<NonNullable<T>>;

  /** Returns `Maybe.from(value)` if `condition` is true, and otherwise None. */
  someIf<T>(this: void, condition: boolean, value: T): Maybe<NonNullable<T>>;

  /** Like `someIf`, but calls `make` for the value only if `condition` is true. */
  when<T>(this: void, condition: boolean, make: () => T): Maybe<NonNullable<T>>;

  /**
   * Calls `work`, and returns a Some of its return value. A throw or a nullish value becomes None.
   */
  try<T, Then = never>(this: void, work: SyncCallback<[], T, Then>): Maybe<NonNullable<T>>;

  /** Returns whether `value` is a Maybe. */
  isMaybe(this: void, value: unknown): value is Maybe<unknown>;

  /**
   * Returns a Some of all the values, in the same shape as `maybes`, or None if any Maybe is None.
   */
  all<const Maybes extends Group<Maybes, AnyMaybe>>(
    this: void,
    maybes: Maybes,
  ): Maybe<SomeValues<Maybes>>;

  /** Returns the first Some, or None if there is no Some. */
  any<const Maybes extends Group<Maybes, AnyMaybe>>(
    this: void,
    maybes: Maybes,
  ): Maybe<SomeOf<MemberOf<Maybes>>>;

  /**
   * Runs a generator, and returns its outcome as a Maybe. In the generator, `yield*` evaluates to
   * the value of a Some, and stops the generator at None.
   */
  gen<Running extends SyncGenerator<None, ReturnHint<Running, Declared>>, Declared = never>(
    this: void,
    body: () => Hinted<Running, Declared>,
  ): Maybe<Output<GeneratedSome<Running>, Declared>>;
  /** Like `gen(body)`, for use in a method: `gen(this, body)` calls `body` with that `this`. */
  gen<
    This extends object,
    Running extends SyncGenerator<None, ReturnHint<Running, Declared>>,
    Declared = never,
  >(
    this: void,
    self: This,
    body: (this: This) => Hinted<Running, Declared>,
  ): Maybe<Output<GeneratedSome<Running>, Declared>>;

  /** Makes `instanceof Maybe` work, also for the Maybes of another copy of the package. */
  [Symbol.hasInstance](value: unknown): value is Maybe<unknown>;
}
