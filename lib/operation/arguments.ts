import type { AnyResult } from '../core/index.js';
import { resolveLazy, isForeignOutcome, mismatchError, refusePromise } from '../core/internal.js';
import { describe } from '../faults/internal.js';
import { kindOf } from '../support/kind.js';
import { hasMethod } from '../support/property.js';
import { isThenable } from '../support/thenable.js';
import type { OperationSource } from './types.js';

/** Returns `value`, or throws if it is a promise, which would count as true or never be awaited. */
export function requireSync<T>(value: T, subject: string): T {
  return refusePromise(value, subject, 'call toAsync() on an Operation first');
}

/** Evaluates a condition, which is a boolean or a function to call with `args`. */
export function evaluateCondition(condition: unknown, ...args: unknown[]): boolean {
  const value = requireSync(resolveLazy(condition, ...args), 'The condition');
  // An Err or a None is an object, and so would count as true.
  if (kindOf(value) || isForeignOutcome(value))
    throw mismatchError('a boolean as the condition', value);
  return Boolean(value);
}

/** Returns whether a value is a Result or an Operation. */
export function isOperationSource(value: unknown): value is OperationSource {
  const kind = kindOf(value);
  return kind === 'Result' || kind === 'Operation';
}

/**
 * Returns `value` if it is a Result or an Operation. Throws for anything else that untyped code
 * passed.
 */
export function asOperationSource(value: unknown): OperationSource {
  requireSync(value, 'The outcome');
  if (isOperationSource(value)) return value;
  throw mismatchError('a Result or an Operation', value);
}

/**
 * Returns the argument of `include` as a list. A Result or a Maybe is iterable, but counts as one
 * item.
 */
export function toSourceList(other: unknown): Iterable<unknown> {
  const isIterable = typeof other === 'object' && hasMethod(other, Symbol.iterator);
  const isList = isIterable && !kindOf(other) && !isForeignOutcome(other) && !isThenable(other);
  // Cast: the value has an iterator.
  return isList ? (other as Iterable<unknown>) : [other];
}

export function checkedStatus(status: number): number {
  if (Number.isInteger(status) && status >= 100 && status <= 599) return status;
  throw new RangeError(`status must be an integer from 100 to 599, got ${describe(status)}`);
}

export function isPlainResult(source: OperationSource): source is AnyResult {
  return kindOf(source) === 'Result';
}

/**
 * Returns an outcome's errors. An Err's array counts as several errors. An empty array counts as
 * one error, so that the outcome stays a failure.
 */
export function errorsOf(source: OperationSource): readonly unknown[] {
  if (!isPlainResult(source)) return source.errors;
  if (source.isOk) return [];
  const { error } = source;
  return Array.isArray(error) && error.length > 0 ? Array.from<unknown>(error) : [error];
}
