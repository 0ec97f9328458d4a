import type { ResultMethods } from './methods.js';

/** A Result that succeeded. */
export interface Ok<T> extends ResultMethods {
  /** Whether it succeeded; narrows the Result. */
  readonly isOk: true;
  /** Whether it failed; narrows the Result. */
  readonly isErr: false;
  /** The value. */
  readonly value: T;
  /** Absent, since it succeeded. */
  readonly error: undefined;
  /** Serves `yield*` in a generator; for a list, use `toArray`. */
  [Symbol.iterator](): Iterator<never, T, unknown>;
}

/** A Result that failed. */
export interface Err<E> extends ResultMethods {
  /** Whether it succeeded; narrows the Result. */
  readonly isOk: false;
  /** Whether it failed; narrows the Result. */
  readonly isErr: true;
  /** Absent, since it failed. */
  readonly value: undefined;
  /** The error. */
  readonly error: E;
  /** Serves `yield*` in a generator; for a list, use `toArray`. */
  [Symbol.iterator](): Iterator<Err<E>, never, unknown>;
}

/** Any Result. */
export type AnyResult = Ok<unknown> | Err<unknown>;

/** A Result, a promise of one, or an AsyncResult. */
export type ResultLike = AnyResult | PromiseLike<AnyResult>;

// The two types below rule out the other track first, which spares the compiler most of the work.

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
