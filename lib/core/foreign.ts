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

/** Returns whether a value is a Result or a Maybe of a known library. Plain data never matches. */
export function isForeignOutcome(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false;
  // Every known outcome has one of these members, so most values skip the search below.
  if (!('isOk' in value || 'isSome' in value || 'isJust' in value || '_tag' in value)) return false;
  return SIGNATURES.some(
    (names) => names.every((name) => name in value) && !Object.hasOwn(value, names[0]),
  );
}

/** A Result of neverthrow, true-myth, better-result, ts-results-es or twotrack. */
export interface ForeignResult {
  /** Whether the Result is a success. Some libraries have a method, and others a flag. */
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

/**
 * A promise of another library's Result. `PromiseLike` is not used, because the `then` of
 * neverthrow's `ResultAsync` does not fit that type.
 */
export interface PendingForeignResult {
  /** Calls `onSettled` with the Result. */
  then(onSettled: (foreign: ForeignResult) => never): unknown;
}
