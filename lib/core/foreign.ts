import { kindOf } from '../faults/internal.js';

/** The `_tag`s of Effect's Result, Either, Exit and Option. */
const TAGS: readonly unknown[] = ['Success', 'Failure', 'Right', 'Left', 'Some', 'None'];

/**
 * Whether a value is another library's Result or Maybe, going by its shape. Plain data with fields
 * of the same names is not: a library's flags are methods or inherited getters.
 */
export function isForeignOutcome(value: unknown): boolean {
  if (typeof value !== 'object' || !value || kindOf(value)) return false;
  const has = (name: string): boolean =>
    name in value &&
    (!Object.hasOwn(value, name) || typeof Reflect.get(value, name) === 'function');
  if ('isOk' in value) return has('isErr') || has('isError');
  if ('isSome' in value || 'isJust' in value) return has('isNone') || has('isNothing');
  return '_tag' in value && has('pipe') && TAGS.includes(value._tag);
}

/** A Result of neverthrow, true-myth, better-result or ts-results-es, or one of ours. */
export interface ForeignResult {
  /** A method or a flag. */
  readonly isOk: boolean | (() => boolean);
}

/** The value type of another library's Result. */
export type ForeignValue<Foreign> = Foreign extends { readonly isOk: false }
  ? never
  : Foreign extends { readonly value: infer T }
    ? T
    : never;

/** The error type of another library's Result. */
export type ForeignError<Foreign> = Foreign extends { readonly isOk: true }
  ? never
  : Foreign extends { readonly error: infer E }
    ? E
    : never;

/** A promise of one. The `then` of neverthrow's `ResultAsync` does not fit `PromiseLike`. */
export interface PendingForeignResult {
  /** Gives the Result. */
  then(onSettled: (foreign: ForeignResult) => never): unknown;
}
