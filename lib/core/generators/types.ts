import type { AsyncMaybe } from '../async/async-maybe.js';
import type { AsyncResult } from '../async/async-result.js';
import type { None, Some } from '../maybe/types.js';
import type { Err, ErrOf, Ok } from '../result/types.js';

/**
 * A generator function, as the classes see it. The documented signature has already checked its
 * type.
 */
export type Body<Running = SyncGenerator> = (...args: unknown[]) => Running;

/** A generator that is not async. */
export type SyncGenerator<Yielded = unknown, Returned = unknown> = Generator<
  Yielded,
  Returned,
  unknown
>;

/** A sync or async generator. */
export type AnyGenerator<Yielded = unknown, Returned = unknown> =
  Generator<Yielded, Returned, unknown> | AsyncGenerator<Yielded, Returned, unknown>;

/** A plain value or a Result. */
export type OrResult<T, E> = T | Ok<T> | Err<E>;

/** A plain value, a Result, a promise of either, or an AsyncResult. */
export type OrAsyncResult<T, E> = OrResult<T, E> | Promise<OrResult<T, E>> | AsyncResult<T, E>;

/** A nullable value or a Maybe. */
export type OrMaybe<T> = T | Some<T> | None | null | undefined;

/** A nullable value, a Maybe, a promise of either, or an AsyncMaybe. */
export type OrAsyncMaybe<T> = OrMaybe<T> | Promise<OrMaybe<T>> | AsyncMaybe<T>;

// A body may return both outcomes and plain values. The condition `Returned extends Ok<infer T>`
// would stay unresolved for a type parameter, so the types below infer from the whole generator.
// The extra `never[]` makes the inferred type `never` when there is no other candidate.

/** The value type of a sync body. */
export type GeneratedValue<Running> = [Running, never[]] extends [
  SyncGenerator<unknown, OrResult<infer T, unknown>>,
  (infer T)[],
]
  ? T
  : never;

/** The value type of an async body. */
export type GeneratedAsyncValue<Running> = [Running, never[]] extends [
  AnyGenerator<unknown, OrAsyncResult<infer T, unknown>>,
  (infer T)[],
]
  ? T
  : never;

/** The errors that a sync body yields or returns. */
export type GeneratedError<Running> = [Running, never[]] extends [
  SyncGenerator<infer Yielded, OrResult<infer _Value, infer E>>,
  (infer _Value | infer E)[],
]
  ? ErrOf<Yielded> | E
  : never;

/** The errors that an async body yields or returns. */
export type GeneratedAsyncError<Running> = [Running, never[]] extends [
  AnyGenerator<infer Yielded, OrAsyncResult<infer _Value, infer E>>,
  (infer _Value | infer E)[],
]
  ? ErrOf<Yielded> | E
  : never;

/** The value type of a sync body over Maybes. */
export type GeneratedSome<Running> = [Running, never[]] extends [
  SyncGenerator<unknown, OrMaybe<infer T>>,
  (infer T)[],
]
  ? T
  : never;

/** The value type of an async body over Maybes. */
export type GeneratedAsyncSome<Running> = [Running, never[]] extends [
  AnyGenerator<unknown, OrAsyncMaybe<infer T>>,
  (infer T)[],
]
  ? T
  : never;

/** The value type of an argument of `AsyncMaybe.from`. */
export type EventualSome<Source> = [Source, never[]] extends [OrAsyncMaybe<infer T>, (infer T)[]]
  ? T
  : never;
