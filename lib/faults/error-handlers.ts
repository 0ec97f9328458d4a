/** The code of an error: its `code` property, or the error itself when it is a string or number. */
export type CodeOf<E> = E extends string | number
  ? E
  : E extends { readonly code: infer Code extends string | number }
    ? Code
    : never;

/** A code or key as text, so that `404`, `'404'` and an enum member name the same handler. */
export type KeyText<Key> = Key extends string | number ? `${Key}` : never;

/** The members of `E` that may have the code `Key`. */
export type WithCode<E, Key> = E extends unknown
  ? [KeyText<Key> & KeyText<CodeOf<E>>] extends [never]
    ? never
    : E
  : never;

/** The members of `E` that handlers for `Keys` may leave unhandled. */
export type WithoutCodes<E, Keys> = E extends unknown
  ? [CodeOf<E>] extends [never]
    ? E
    : KeyText<CodeOf<E>> extends KeyText<Keys>
      ? never
      : E
  : never;

/** `unknown` if the union has a member, also when its other members are generic; else `never`. */
export type IfAny<Members> = Members extends unknown ? unknown : never;

/** The handler for `Key`, one of `Keys`. The key `_` takes the errors that no other key does. */
export type HandlerFor<E, Key, Keys, Returned> = Key extends '_'
  ? (error: WithoutCodes<E, Exclude<Keys, '_'>>) => Returned
  : unknown extends IfAny<WithCode<E, Key>>
    ? (error: WithCode<E, Key>) => Returned
    : { 'No error has the code': Key };

// `SomeHandlers` and `AllHandlers` each have a second part, which must vanish once there are
// `Keys`: beside a plain object type, TypeScript 5.4 gives the handlers' parameters no types.

/** Handlers for the codes in `Keys`. While there are none, an editor offers every code. */
export type SomeHandlers<E, Keys extends PropertyKey, Returned> = {
  readonly [Key in Keys]: HandlerFor<E, Key, Keys, Returned>;
} & ([Keys] extends [never] ? { readonly [Code in CodeOf<E>]?: unknown } : unknown);

/** The key that a code needs: the code itself, or `_` if the code is missing or not a literal. */
export type KeyFor<Code extends PropertyKey> =
  Partial<Record<Code, unknown>> extends Record<Code, unknown> ? '_' : Code;

/** The keys that the members of `E` need. */
export type RequiredKey<E> = E extends unknown ? KeyFor<CodeOf<E>> : never;

/** Handlers that leave no member of `E` out; the compiler names a missing code. */
export type AllHandlers<E, Keys extends PropertyKey> = {
  readonly [Key in Keys | ('_' extends Keys ? never : RequiredKey<E>)]: HandlerFor<
    E,
    Key,
    Keys,
    unknown
  >;
} & ([Keys] extends [never] ? NotCallable : unknown);

/** Rejects a function as an empty set of handlers, when there is no error to handle. */
export interface NotCallable {
  /** Every function has this member. */
  readonly [Symbol.hasInstance]?: never;
}

/** The return type of a handler. */
export type ReturnOf<Handler> = Handler extends (error: never) => infer Returned ? Returned : never;

/** The union of the handlers' return types. */
export type HandlerReturn<Handlers> = ReturnOf<Handlers[keyof Handlers]>;

/** The members of `E` that are left after handlers for `Keys`. */
export type Unhandled<E, Keys> = '_' extends Keys ? never : WithoutCodes<E, Keys>;
