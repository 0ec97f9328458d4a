import type { MaybeMethods } from './methods.js';

/** A Maybe that holds a value. */
export interface Some<T> extends MaybeMethods {
  /** Whether the Maybe is a Some. Testing this flag narrows the Maybe's type. */
  readonly isSome: true;
  /** Whether the Maybe is None. Testing this flag narrows the Maybe's type. */
  readonly isNone: false;
  /** The value, never `null` or `undefined`. */
  readonly value: T;
  /** Makes `yield*` work in a generator. To get an array, use `toArray`. */
  [Symbol.iterator](): Iterator<never, T, unknown>;
}

/** The empty Maybe. */
export interface None extends MaybeMethods {
  /** Whether the Maybe is a Some. Testing this flag narrows the Maybe's type. */
  readonly isSome: false;
  /** Whether the Maybe is None. Testing this flag narrows the Maybe's type. */
  readonly isNone: true;
  /** Always `undefined`, since None has no value. */
  readonly value: undefined;
  /** Makes `yield*` work in a generator. To get an array, use `toArray`. */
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
