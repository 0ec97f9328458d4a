// An `interface` has no index signature, so it is not assignable to a `Record`. These types accept it.

// With `never` in place of `void`, TypeScript 5.4 would use these members to discriminate a union
// with `Headers` or `URLSearchParams`, and then refuse `{ ...headers, extra: '1' }`.
/* eslint-disable @typescript-eslint/no-invalid-void-type */
/** An object that is not an array, Map, promise or function. */
export type PlainObject = object & {
  readonly [Symbol.iterator]?: void;
  readonly [Symbol.toStringTag]?: void;
  readonly [Symbol.hasInstance]?: void;
};
/* eslint-enable */

/** `Given`, if each of its named fields is a `Value`. */
export type Fields<Given, Value> = Given & {
  readonly [Name in keyof Given]: Value | (Name extends symbol ? unknown : never);
};
