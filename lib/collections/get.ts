import type { Maybe } from '../core/index.js';
import { maybe, none } from '../core/internal.js';
import { hasMethod } from '../support/property.js';
import type { Uninferred } from '../support/uninferred.js';
import { unsuitable } from './sources.js';

/** A Map, or what reads like one: `Headers`, `URLSearchParams`, `FormData`. */
interface MapLike<Key, Value> extends Iterable<unknown> {
  /** Whether the key is there. */
  has(key: Key): boolean;
  /** The value under the key. */
  get(key: Key): Value;
}

/** An object that is no collection, so that a Map with a key of the wrong type is refused. */
type PlainRecord = object & { readonly [Symbol.iterator]?: never };

/** Lets any string be looked up among string literals, and any number among numbers. */
type Widened<T> = T extends string ? string : T extends number ? number : T;

/** The value under a key of a Map, or of `Headers`, `URLSearchParams` and the like. */
export function get<Key, Value>(
  map: MapLike<Key, Value>,
  key: Uninferred<Key>,
): Maybe<NonNullable<Value>>;
/** The value under a key of a WeakMap. */
export function get<Key extends object, Value>(
  map: WeakMap<Key, Value>,
  key: Uninferred<Key>,
): Maybe<NonNullable<Value>>;
/** The item when the Set has it, narrowed to the Set's type. */
export function get<T>(
  set: ReadonlySet<T>,
  item: Uninferred<T | Widened<T>>,
): Maybe<NonNullable<T>>;
/** The value of an own property; inherited ones, such as `toString`, give None. */
export function get<Source extends PlainRecord, Key extends keyof Source>(
  record: Source,
  key: Key,
): Maybe<NonNullable<Source[Key]>>;
/** The value of an own property, by a key that is known only at run time. */
export function get<Source extends PlainRecord>(
  record: Source,
  key: PropertyKey,
): Maybe<NonNullable<Source[keyof Source]>>;
export function get(source: unknown, key: unknown): Maybe<unknown> {
  if (Object(source) !== source) throw unsuitable('a Map, a Set or a record', source);
  if (isKeyed(source)) {
    if (source.get) return maybe(source.get(key));
    return source.has(key) ? maybe(key) : none();
  }
  // Casts: the overloads leave only a record and one of its possible keys.
  const record = source as Record<PropertyKey, unknown>;
  const name = key as PropertyKey;
  return Object.hasOwn(record, name) ? maybe(record[name]) : none();
}

/**
 * Goes by shape, as `instanceof` misses other realms and other implementations. A record whose
 * keys happen to be `get` and `has` is still a record.
 */
function isKeyed(
  source: unknown,
): source is { has(key: unknown): boolean; get?(key: unknown): unknown } {
  return (
    hasMethod(source, 'has') &&
    (hasMethod(source, Symbol.iterator) ||
      Object.prototype.toString.call(source) === '[object WeakMap]')
  );
}
