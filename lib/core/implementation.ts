/**
 * What a class must provide to stand behind one of the documented interfaces. The interfaces are
 * generic in their payloads and the classes treat payloads as `unknown`, so a class cannot
 * implement its interface directly. This type erases the payloads and checks the rest:
 *
 * - Every method exists, and accepts the documented arguments in their order.
 * - Every method returns the documented kind of value, such as a Maybe, a promise or a boolean.
 *
 * Only the last signature of an overloaded method is checked. No public type refers to this type.
 */
export type Implementation<Interface> = { [Name in keyof Interface]: Method<Interface[Name]> };

/** `| object` keeps the condition true for generic overloads, which fail to match what is inferred. */
type Method<T> = T extends ((...args: infer Args) => infer Returned) | object
  ? (...args: { [Index in keyof Args]: Argument<Args[Index]> }) => Return<Returned>
  : never;

/** The class may call a callback with any payload. A record, such as one of handlers, is unchecked. */
type Argument<T> = T extends (...args: never) => infer Returned
  ? (...args: unknown[]) => Returned
  : Exclude<T, string extends keyof T ? T : never>;

/** A return type without its payloads. A bare payload is inferred as `never`, and may be anything. */
type Return<T> = [T] extends [never] ? unknown : T extends boolean | string ? T : SameKind<T>;

/** Any value with the same markers as `T`. */
type SameKind<T> = keyof T & Marker extends never ? unknown : Record<keyof T & Marker, unknown>;

/** The members that tell Results, Maybes, Operations, their async twins, promises and arrays apart. */
type Marker = 'mapErr' | 'tapNone' | 'withProp' | 'toAsync' | 'toPromise' | 'catch' | 'push';
