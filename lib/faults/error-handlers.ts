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

/** The handler for `Key`, one of `Keys`. The key `_` takes the errors that no other key does. */
export type HandlerFor<E, Key, Keys, Returned> = Key extends '_'
  ? (error: WithoutCodes<E, Exclude<Keys, '_'>>) => Returned
  : [WithCode<E, Key>] extends [never]
    ? { 'No error has the code': Key }
    : (error: WithCode<E, Key>) => Returned;

/** Handlers for the codes in `Keys`. */
export type SomeHandlers<E, Keys extends PropertyKey, Returned> = {
  readonly [Key in Keys]: HandlerFor<E, Key, Keys, Returned>;
};

/** The key that an error needs: its code, or `_` when it has none or could have any. */
export type RequiredKey<E> = E extends unknown
  ? [CodeOf<E>] extends [never]
    ? '_'
    : Partial<Record<CodeOf<E>, unknown>> extends Record<CodeOf<E>, unknown>
      ? '_'
      : CodeOf<E>
  : never;

/** Handlers that leave no member of `E` out; the compiler names a missing code. */
export type AllHandlers<E, Keys extends PropertyKey> = {
  readonly [Key in Keys | RequiredKey<Unhandled<E, Keys>>]: HandlerFor<E, Key, Keys, unknown>;
};

/** What any of the handlers returns. */
export type HandlerReturn<Handlers> = {
  [Key in keyof Handlers]: Handlers[Key] extends (error: never) => infer Returned
    ? Returned
    : never;
}[keyof Handlers];

/** The members of `E` that are left after handlers for `Keys`. */
export type Unhandled<E, Keys> = '_' extends Keys ? never : WithoutCodes<E, Keys>;
