import type { ResultMethods } from './methods.js';

/** A Result that succeeded. */
export interface Ok<T> extends ResultMethods {
  /** Whether the Result is an Ok. Testing this flag narrows the Result's type. */
  readonly isOk: true;
  /** Whether the Result is an Err. Testing this flag narrows the Result's type. */
  readonly isErr: false;
  /** The value. */
  readonly value: T;
  /** Always `undefined`, since an Ok has no error. */
  readonly error: undefined;
  /** Makes `yield*` work in a generator. To get an array, use `toArray`. */
  [Symbol.iterator](): Iterator<never, T, unknown>;
}

/** A Result that failed. */
export interface Err<E> extends ResultMethods {
  /** Whether the Result is an Ok. Testing this flag narrows the Result's type. */
  readonly isOk: false;
  /** Whether the Result is an Err. Testing this flag narrows the Result's type. */
  readonly isErr: true;
  /** Always `undefined`, since an Err has no value. */
  readonly value: undefined;
  /** The error. */
  readonly error: E;
  /** Makes `yield*` work in a generator. To get an array, use `toArray`. */
  [Symbol.iterator](): Iterator<Err<E>, never, unknown>;
}

/** Any Result. */
export type AnyResult = Ok<unknown> | Err<unknown>;

/** A Result, a promise of one, or an AsyncResult. */
export type ResultLike = AnyResult | PromiseLike<AnyResult>;

// `OkOf` and `ErrOf` rule out the other variant first, which saves the compiler most of its work.

/** The value type of a Result, a promise of one, or an AsyncResult. */
export type OkOf<R> = R extends { readonly isOk: false }
  ? never
  : R extends { readonly isOk: true; readonly value: infer T }
    ? T
    : R extends PromiseLike<infer Settled>
      ? OkOf<Settled>
      : never;

/** The error type of a Result, a promise of one, or an AsyncResult. */
export type ErrOf<R> = R extends { readonly isOk: true }
  ? never
  : R extends { readonly isOk: false; readonly error: infer E }
    ? E
    : R extends PromiseLike<infer Settled>
      ? ErrOf<Settled>
      : never;

/** A Result as JSON. */
export type ResultJson = { readonly ok: unknown } | { readonly err: unknown };
