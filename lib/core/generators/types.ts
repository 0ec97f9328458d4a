import type { AsyncMaybe } from '../async/async-maybe.js';
import type { AsyncResult } from '../async/async-result.js';
import type { None, Some } from '../maybe/types.js';
import type { Err, Ok } from '../result/types.js';

/** A generator function, as it is once the documented signature has checked it. */
export type Body<Running = Generator<unknown, unknown, unknown>> = (...args: unknown[]) => Running;

/** A sync or async generator. */
export type AnyGenerator<Yielded = unknown, Returned = unknown> =
  Generator<Yielded, Returned, unknown> | AsyncGenerator<Yielded, Returned, unknown>;

// A body may return outcomes and plain values side by side. `Returned extends Ok<infer T>` would
// stay unresolved for a type parameter, so the types below take the union apart by inference,
// inside an object. `seed` makes `never` the answer where nothing else is inferred.

/** The value type of a body that returns Results or plain values. */
export type ReturnedValue<Returned> = { returned: Returned | Ok<never> } extends {
  returned: Ok<infer T> | Err<unknown> | infer T;
}
  ? T
  : never;

/** The error type of a body that returns Results or plain values. */
export type ReturnedError<Returned> = { returned: Returned; seed: never } extends {
  returned: Ok<unknown> | Err<infer E> | infer _Plain;
  seed: infer E;
}
  ? 0 extends 1 & E
    ? never
    : E
  : never;

/** The value type of a body that returns Maybes or plain, possibly nullish, values. */
export type ReturnedSome<Returned> = { returned: Returned | Some<never> } extends {
  returned: Some<infer T> | None | infer T;
}
  ? NonNullable<Exclude<T, void>>
  : never;

/** A return value once awaited: a promise gives its value, and an AsyncResult its Result. */
export type SettledResult<Returned> = { returned: Returned | Promise<never>; seed: never } extends {
  returned: Promise<infer Plain> | AsyncResult<infer T, infer E> | infer Plain;
  seed: infer T | infer E;
}
  ? Plain | Ok<T> | Err<E>
  : never;

/** A return value once awaited: a promise gives its value, and an AsyncMaybe its own. */
export type SettledMaybe<Returned> = { returned: Returned | Promise<never> } extends {
  returned: Promise<infer T> | AsyncMaybe<infer T> | infer T;
}
  ? T
  : never;
