import { isForeignOutcome, mismatchError } from '../core/internal.js';
import { describe } from '../faults/internal.js';
import { kindOf } from '../support/kind.js';
import { hasMethod } from '../support/property.js';

/** The error for an argument that is not what the caller needs. */
export function unsuitable(expected: string, value: unknown): TypeError {
  if (isForeignOutcome(value)) return mismatchError(expected, value);
  return new TypeError(`Expected ${expected}, got ${nameOf(value)}`);
}

/** Throws unless it is a sequence. Results and Maybes are not: their iterators serve `yield*`. */
export function requireIterable(items: unknown): void {
  if (kindOf(items) || isForeignOutcome(items) || !hasMethod(items, Symbol.iterator))
    throw unsuitable('an iterable', items);
}

export function requireAsyncIterable(items: unknown): void {
  if (!hasMethod(items, Symbol.asyncIterator)) throw unsuitable('an async iterable', items);
}

/** Whether items can be reached by index. A string's cannot: its items are code points. */
export function isIndexed<T>(items: Iterable<T>): items is Iterable<T> & ArrayLike<T> {
  return Array.isArray(items) || ArrayBuffer.isView(items);
}

/** Names a collection by its kind, since its contents may be huge. */
function nameOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return describe(value);
  if (hasMethod(value, Symbol.asyncIterator)) return 'an async iterable';
  return kindOf(value) ?? (Array.isArray(value) ? 'an array' : 'an object');
}
