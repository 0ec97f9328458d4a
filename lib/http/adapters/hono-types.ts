// The response types that Hono's RPC client reads from a route. Hono is not a dependency, so its
// `TypedResponse` is matched by shape.
import type { ProblemBody } from '../problem.js';

/** A response whose body Hono's client knows. */
export interface HonoTypedResponse<Body, Status, Format> extends Response {
  /** Only in the type: the body as the client gets it. */
  _data: Body;
  /** Only in the type: the statuses that it may have. */
  _status: Status;
  /** Only in the type: how the body is read. */
  _format: Format;
}

/** A value as it is after a round trip through JSON. */
export type AsJson<T> = 0 extends 1 & T
  ? unknown
  : T extends { readonly isSome: boolean; readonly isNone: boolean; readonly value: infer Value }
    ? T extends { readonly isSome: true }
      ? AsJson<Value>
      : null
    : T extends { toJSON(): infer Json }
      ? AsJson<Json>
      : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
        ? Record<string, never>
        : T extends readonly unknown[]
          ? T[number][] extends T
            ? AsJson<T[number]>[]
            : { -readonly [Index in keyof T]: AsJson<T[Index]> }
          : T extends object
            ? {
                -readonly [
                  Key in keyof T as Key extends symbol
                    ? never
                    : T[Key] extends (...args: never) => unknown
                      ? never
                      : Key
                ]: AsJson<T[Key]>;
              }
            : T;

/** The values that are sent as they are, and not as JSON. */
export type SentAsIs =
  Response | Blob | ArrayBuffer | ArrayBufferView | ReadableStream | AsyncIterable<unknown>;

/** The responses to the values `T`. A response that Hono made keeps its own type. */
export type Succeeded<T> = T extends {
  _data: infer Body;
  _status: infer Status;
  _format: infer Format;
}
  ? HonoTypedResponse<Body, Status, Format>
  : T extends SentAsIs
    ? HonoTypedResponse<unknown, 200, 'body'>
    : // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- the value of `Result.ok()`
      T extends void
      ? HonoTypedResponse<null, 201 | 202 | 204, 'body'>
      : HonoTypedResponse<AsJson<T>, 200 | 201 | 202, 'json'>;

/** The statuses of the categories, and the others that faults commonly have. */
export type ErrorStatus =
  | 400
  | 401
  | 402
  | 403
  | 404
  | 405
  | 406
  | 408
  | 409
  | 410
  | 412
  | 413
  | 415
  | 422
  | 423
  | 424
  | 428
  | 429
  | 451
  | 500
  | 501
  | 502
  | 503
  | 504;

/** The response to the errors `E`. */
export type Failed<E> = [E] extends [never]
  ? never
  : HonoTypedResponse<ProblemBody<E>, ErrorStatus, 'json'>;

/** The response of a Hono route: its value as JSON, or a problem with the codes of its errors. */
export type HonoResponse<T, E> = Response & (Succeeded<T> | Failed<E>);
