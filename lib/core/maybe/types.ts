import type { MaybeMethods } from './methods.js';

/** A Maybe that holds a value. */
export interface Some<T> extends MaybeMethods {
  /** Whether it holds a value; narrows the Maybe. */
  readonly isSome: true;
  /** Whether it is empty; narrows the Maybe. */
  readonly isNone: false;
  /** The value, never `null` or `undefined`. */
  readonly value: T;
  /** Serves `yield*` in a generator; for a list, use `toArray`. */
  [Symbol.iterator](): Iterator<never, T, unknown>;
}

/** The empty Maybe. */
export interface None extends MaybeMethods {
  /** Whether it holds a value; narrows the Maybe. */
  readonly isSome: false;
  /** Whether it is empty; narrows the Maybe. */
  readonly isNone: true;
  /** Absent, since it is empty. */
  readonly value: undefined;
  /** Serves `yield*` in a generator; for a list, use `toArray`. */
  [Symbol.iterator](): Iterator<None, never, unknown>;
}

/** Any Maybe. */
export type AnyMaybe = Some<unknown> | None;

/** A Maybe, a promise of one, or an AsyncMaybe. */
export type MaybeLike = AnyMaybe | PromiseLike<AnyMaybe>;

/** The value type of a Maybe, a promise of one, or an AsyncMaybe. */
export type SomeOf<M> = M extends { readonly isSome: false }
  ? never
  : M extends { readonly isSome: true; readonly value: infer T }
    ? T
    : M extends PromiseLike<infer Settled>
      ? SomeOf<Settled>
      : never;

/** Anything but `null` and `undefined`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- primitives are meant too
export type Present = {};
