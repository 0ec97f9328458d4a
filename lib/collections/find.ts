import type { Maybe } from '../core/index.js';
import { maybe, none, refuseAsync } from '../core/internal.js';
import { isIndexed, requireIterable } from './sources.js';

/** Says whether an item is wanted. */
type Predicate<T> = (item: T, index: number) => boolean;

/** Says whether an item is of a narrower type. */
type Guard<T, Narrowed extends T> = (item: T, index: number) => item is Narrowed;

/** The first item that passes the type guard. */
export function first<T, Narrowed extends T>(
  items: Iterable<T>,
  guard: Guard<T, Narrowed>,
): Maybe<NonNullable<Narrowed>>;
/** The first item, or the first that satisfies the predicate. */
export function first<T>(items: Iterable<T>, predicate?: Predicate<T>): Maybe<NonNullable<T>>;
export function first<T>(items: Iterable<T>, predicate?: Predicate<T>): Maybe<NonNullable<T>> {
  requireIterable(items);
  let index = 0;
  for (const item of items) if (matches(predicate, item, index++)) return maybe(item);
  return none();
}

/** The last item that passes the type guard. */
export function last<T, Narrowed extends T>(
  items: Iterable<T>,
  guard: Guard<T, Narrowed>,
): Maybe<NonNullable<Narrowed>>;
/** The last item, or the last that satisfies the predicate; an array is searched from its end. */
export function last<T>(items: Iterable<T>, predicate?: Predicate<T>): Maybe<NonNullable<T>>;
export function last<T>(items: Iterable<T>, predicate?: Predicate<T>): Maybe<NonNullable<T>> {
  requireIterable(items);
  if (isIndexed(items)) {
    for (let index = items.length - 1; index >= 0; index--) {
      // Cast: the index is within bounds.
      const item = items[index] as T;
      if (matches(predicate, item, index)) return maybe(item);
    }
    return none();
  }
  let found: T | undefined;
  let index = 0;
  for (const item of items) if (matches(predicate, item, index++)) found = item;
  return maybe(found);
}

/** The only item that passes the type guard; None when none or several do. */
export function single<T, Narrowed extends T>(
  items: Iterable<T>,
  guard: Guard<T, Narrowed>,
): Maybe<NonNullable<Narrowed>>;
/** The only item, or the only one that satisfies the predicate; None for none or several. */
export function single<T>(items: Iterable<T>, predicate?: Predicate<T>): Maybe<NonNullable<T>>;
export function single<T>(items: Iterable<T>, predicate?: Predicate<T>): Maybe<NonNullable<T>> {
  requireIterable(items);
  let found: Maybe<NonNullable<T>> | undefined;
  let index = 0;
  for (const item of items) {
    if (!matches(predicate, item, index++)) continue;
    if (found) return none();
    found = maybe(item);
  }
  return found ?? none();
}

/** The item at a whole-number index, counted from the end when negative. */
export function at<T>(items: Iterable<T>, index: number): Maybe<NonNullable<T>> {
  requireIterable(items);
  if (!Number.isInteger(index)) return none();
  if (isIndexed(items)) return maybe(items[index < 0 ? items.length + index : index]);
  return index < 0 ? fromEnd(items, -index) : first(items, (_, position) => position === index);
}

/** Keeps only the latest `distance` items, in a ring. */
function fromEnd<T>(items: Iterable<T>, distance: number): Maybe<NonNullable<T>> {
  const ring: T[] = [];
  let count = 0;
  for (const item of items) ring[count++ % distance] = item;
  return maybe(ring[count % distance]);
}

/** Refuses a promise from the predicate, which would count as a match. */
function matches<T>(predicate: Predicate<T> | undefined, item: T, index: number): boolean {
  return predicate === undefined || refuseAsync(predicate(item, index), 'Maybe');
}
