import type { AnyResult } from '../core/index.js';
import { resolveLazy, isForeignOutcome, mismatchError, refusePromise } from '../core/internal.js';
import { describe } from '../faults/internal.js';
import { kindOf } from '../support/kind.js';
import { isThenable } from '../support/thenable.js';
import type { OperationSource } from './types.js';

/** Passes a value on, unless it is a promise, which would count as true or go unawaited. */
export function synchronous<T>(value: T, subject: string): T {
  return refusePromise(value, subject, 'call toAsync() on an Operation first');
}

/** Evaluates a condition: a boolean, or a function of `args`. */
export function holds(condition: unknown, ...args: unknown[]): boolean {
  const answer = synchronous(resolveLazy(condition, ...args), 'The condition');
  // An Err or a None is an object, and so would count as true.
  if (kindOf(answer) || isForeignOutcome(answer))
    throw mismatchError('a boolean as the condition', answer);
  return Boolean(answer);
}

/** Whether a value is a Result or an Operation. */
export function isOperationSource(value: unknown): value is OperationSource {
  const kind = kindOf(value);
  return kind === 'Result' || kind === 'Operation';
}

/** Passes a Result or an Operation on, and throws for whatever else untyped code put in its place. */
export function asOperationSource(value: unknown): OperationSource {
  synchronous(value, 'The outcome');
  if (isOperationSource(value)) return value;
  throw mismatchError('a Result or an Operation', value);
}

/** What `include` was given, one by one. Results and Maybes are iterable too, but are no lists. */
export function sourcesIn(given: unknown): Iterable<unknown> {
  const isList =
    typeof given === 'object' &&
    given !== null &&
    Symbol.iterator in given &&
    !kindOf(given) &&
    !isForeignOutcome(given) &&
    !isThenable(given);
  // Cast: it has an iterator.
  return isList ? (given as Iterable<unknown>) : [given];
}

export function checkedStatus(status: number): number {
  if (Number.isInteger(status) && status >= 100 && status <= 599) return status;
  throw new RangeError(`status must be an integer from 100 to 599, got ${describe(status)}`);
}

export function isPlainResult(source: OperationSource): source is AnyResult {
  return kindOf(source) === 'Result';
}

/** The errors of an outcome. An array in an Err is several, but an empty one must stay a failure. */
export function errorsOf(source: OperationSource): readonly unknown[] {
  if (!isPlainResult(source)) return source.errors;
  if (source.isOk) return [];
  const { error } = source;
  return Array.isArray(error) && error.length > 0 ? Array.from<unknown>(error) : [error];
}
