/**
 * The members that together identify each library's outcomes. `isOk` and its like are not enough,
 * since users' own classes have them too. The first member of each list is an inherited one.
 */
const SIGNATURES: readonly (readonly [PropertyKey, ...PropertyKey[]])[] = [
  // neverthrow
  ['_unsafeUnwrap', '_unsafeUnwrapErr', 'asyncAndThen'],
  // true-myth's Result and Maybe
  ['variant', 'repr', 'ap'],
  // better-result
  ['andThenAsync', 'tapAsync', 'mapError', 'status', Symbol.iterator],
  // ts-results-es's Result and Option
  ['toAsyncResult', 'toOption', 'expectErr'],
  ['toAsyncOption', 'toResult', 'expect'],
  // typescript-result
  ['isResult', 'errorOrNull', 'mapCatching'],
  // Effect 4
  ['~effect/Result'],
  ['~effect/Option'],
  ['~effect/Exit'],
  // Effect 3, whose Exit has no brand of its own
  [Symbol.for('effect/Either')],
  [Symbol.for('effect/Option')],
  ['pipe', '_tag', 'effect_instruction_i0'],
];

/** Whether a value is a Result or a Maybe of a library that we know. Plain data never is. */
export function isForeignOutcome(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false;
  // Each of them has one of these names, so most values are spared the search.
  if (!('isOk' in value || 'isSome' in value || 'isJust' in value || '_tag' in value)) return false;
  return SIGNATURES.some(
    (names) => names.every((name) => name in value) && !Object.hasOwn(value, names[0]),
  );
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
