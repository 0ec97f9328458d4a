import type { Uninferred } from '../support/uninferred.js';
import type { Present, Some } from './maybe/types.js';
import type { Ok } from './result/types.js';

// These types pass the type that a caller declares down into a callback. For example:
//
//   type Order = { status: 'open' } | { status: 'paid'; total: number };
//   const order: Result<Order, Gone> = count.andThen((total) => Result.ok({ status: 'paid', total }));
//
// On its own, the compiler widens `'paid'` to `string`, and the assignment fails. To prevent that,
// a signature has a last type parameter, `Declared`, and uses it twice:
//
//   andThen<R, Next, Declared = never>(
//     step: (value: OkOf<R>) => Hinted<Next, Declared>,  // 2. `Order` guides the step's literals.
//   ): Result<Output<OkOf<Next>, Declared>, …>;          // 1. `Declared` is inferred as `Order`.
//
// A hint never widens or rejects anything: every value fits it, and the call keeps the step's own
// type. That matters under `as` and `satisfies`, and inside `Result.all([…])`, which expects any
// Result. Where the caller declares nothing, `Declared` stays `never` and there is no hint.

// 1. Inferring the declared type

/**
 * Resolves to `Actual`. The false branch is never taken: it only lets the compiler infer `Declared`
 * from the type that the caller expects.
 */
export type Output<Actual, Declared> =
  never extends Uninferred<Declared> ? Actual : Uninferred<Actual> & Declared;

// 2. Using it as a hint

/** Accepts any value, and keeps the value's literals as narrow as `Declared` needs them. */
export type Preferably<Declared> = Uninferred<Declared> | Present | null | undefined;

/** Accepts any Result, Maybe, generator or promise, and hints that its value is a `Declared`. */
export interface Carrier<Declared> {
  /** The hint for the value of a Result or a Maybe. */
  readonly value?: Preferably<Declared>;
  /** The hint for what a generator returns. */
  [Symbol.iterator]?(): Iterator<unknown, Preferably<Declared>, unknown>;
  /** The hint for what an async generator returns. */
  [Symbol.asyncIterator]?(): AsyncIterator<unknown, Preferably<Declared>, unknown>;
  /** The hint for what a promise resolves with. */
  then?(settle: (settled: Carrier<Declared>) => never): unknown;
}

/** The return type of a step: `Next`, with the hint that its value is a `Declared`. */
export type Hinted<Next, Declared> = [Declared] extends [never] ? Next : Next & Carrier<Declared>;

/**
 * The hint for a generator's `return`, which takes a plain value, an Ok or a Some. The condition on
 * `Running` keeps a generic call in that `return` from adopting the hint as its own type.
 */
export type ReturnHint<Running, Declared> = Running extends unknown
  ? Preferably<Declared> | Ok<Preferably<Declared>> | Some<Preferably<Declared>>
  : never;

/**
 * The hint for an argument whose type `Source` could not be inferred through `Hinted`, such as one
 * that may also be a function. Write it in a union: `value: T | ValueHint<T, Declared, Declared>`.
 */
export type ValueHint<Source, Hint, Declared> = [Declared] extends [never]
  ? never
  : Uninferred<Source & Hint>;
