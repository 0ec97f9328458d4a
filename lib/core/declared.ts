import type { Uninferred } from '../support/uninferred.js';
import type { Present, Some } from './maybe/types.js';
import type { Ok } from './result/types.js';

// How a declared type reaches a step. A signature has a last type parameter, `Declared`, which the
// compiler can infer only from where the call's answer goes. `Hinted` offers it to the step, whose
// literals then stay as narrow as it needs. Any value fits the hint, and the answer keeps the
// step's own type, so nothing is widened or refused: not under `as` or `satisfies`, and not inside
// `Result.all([…])`, where what is expected is any Result.

/** `Actual`, in a form from which `Declared` can be inferred. */
export type Answer<Actual, Declared> =
  never extends Uninferred<Declared> ? Actual : Uninferred<Actual> & Declared;

/** `Next`, and preferably one that holds a `Declared`. */
export type Hinted<Next, Declared> = [Declared] extends [never] ? Next : Next & Carrier<Declared>;

/** Any value, and preferably a `Declared`. */
export type Preferably<Declared> = Uninferred<Declared> | Present | null | undefined;

/** Any Result, Maybe or generator, now or later. */
export interface Carrier<Declared> {
  /** The value of a Result or a Maybe. */
  readonly value?: Preferably<Declared>;
  /** What `yield*` gives. */
  [Symbol.iterator]?(): Iterator<unknown, Preferably<Declared>, unknown>;
  /** The same in an async generator. */
  [Symbol.asyncIterator]?(): AsyncIterator<unknown, Preferably<Declared>, unknown>;
  /** What `await` gives. */
  then?(settle: (settled: Carrier<Declared>) => never): unknown;
}

/**
 * What a generator returns: any value, and preferably a `Declared`, plain or held. Asking about
 * `Running` keeps a generic call in a `return` from taking the hint for its own type.
 */
export type Returning<Running, Declared> = Running extends unknown
  ? Preferably<Declared> | Ok<Preferably<Declared>> | Some<Preferably<Declared>>
  : never;

/** The hint for an argument that may be a function instead, where `Hinted` would hinder inference. */
export type Also<Source, Hint, Declared> = [Declared] extends [never]
  ? never
  : Uninferred<Source & Hint>;
