// An `interface` has no index signature, and so fits no `Record`. These types stand beside one.

/** An object that is no list, Map, promise or function. */
export type PlainObject = object & {
  readonly [Symbol.iterator]?: never;
  readonly [Symbol.toStringTag]?: never;
  readonly [Symbol.hasInstance]?: never;
};

/** `Given`, if each of its fields is a `Value`. */
export type Fields<Given, Value> = Given & { readonly [Name in keyof Given]: Value };
