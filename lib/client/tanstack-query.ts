// Options for TanStack Query, typed by their shape, so that it is no dependency.
import {
  AsyncResult,
  type ErrOf,
  type OkOf,
  type ResultLike,
  type Uninferred,
} from '../core/index.js';
import { asOutcome } from '../core/internal.js';
import type { UnexpectedError } from '../faults/index.js';

/** Two options that are never set. TanStack Query infers its error type from either one. */
export interface InferredError<E> {
  /** Exists only for the compiler. You may set it after the spread. */
  readonly throwOnError?: (error: E) => boolean;
  /** Exists only for the compiler. You may set it after the spread. */
  readonly retryDelay?: (failureCount: number, error: E) => number;
}

/** What `queryOf` returns. */
export interface QueryOf<T, E, Context> extends InferredError<E> {
  /** Resolves with the value, or rejects with the error. */
  readonly queryFn: (context: Context) => Promise<T>;
}

/** What `mutationOf` returns. */
export interface MutationOf<T, E, Variables> extends InferredError<E> {
  /** Resolves with the value, or rejects with the error. */
  readonly mutationFn: (variables: Variables) => Promise<T>;
}

/** A query's data. TanStack Query refuses `undefined`, so that becomes `null`. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it matches the value of `Result.ok()`
export type QueryData<T> = T extends void ? null : T;

/**
 * Returns options to spread into TanStack Query's `useQuery`, from which it infers `data` and
 * `error`. An Err becomes the query's `error`, and a throw becomes an `UnexpectedError`.
 *
 * @example
 * ```ts
 * const options = { queryKey: ['user', id], ...queryOf(({ signal }) => loadUser(id, signal)) };
 * ```
 */
export function queryOf<R extends ResultLike, Context = { readonly signal: AbortSignal }>(
  fn: (context: Context) => R,
): QueryOf<QueryData<OkOf<R>>, ErrOf<R> | UnexpectedError, Uninferred<Context>>;
export function queryOf(fn: (context: unknown) => ResultLike): QueryOf<unknown, never, unknown> {
  return { queryFn: async (context) => (await valueOrThrow(() => fn(context))) ?? null };
}

/**
 * Returns options to spread into TanStack Query's `useMutation`, from which it infers the
 * variables, `data` and `error`. A throw becomes an `UnexpectedError`.
 *
 * @example
 * ```ts
 * const options = mutationOf((id: string) => findUser(id));
 * ```
 */
export function mutationOf<R extends ResultLike, Variables = void>(
  fn: (variables: Variables) => R,
): MutationOf<OkOf<R>, ErrOf<R> | UnexpectedError, Uninferred<Variables>>;
export function mutationOf(
  fn: (variables: unknown) => ResultLike,
): MutationOf<unknown, never, unknown> {
  // TanStack's second argument is left out, since a generated method would take it for its options.
  return { mutationFn: (variables) => valueOrThrow(() => fn(variables)) };
}

function valueOrThrow(work: () => ResultLike): Promise<unknown> {
  return AsyncResult.try(async () => asOutcome(await work(), 'Result'))
    .flatten()
    .orThrow();
}
