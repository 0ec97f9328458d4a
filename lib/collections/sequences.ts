import type { AnyResult, ErrOf, SyncCallback } from '../core/index.js';
import { asOutcome, refuseAsync, refuseForeign, type Outcome } from '../core/internal.js';
import { hasValue, isOutcome, type ValueOf } from './outcomes.js';
import { requireIterable } from './sources.js';

// A generator's body waits for the first read, so each source is checked outside it, at the call.

/**
 * Lazily transforms items, and keeps each Ok's or Some's value and each plain, non-nullish answer.
 *
 * @example
 * ```ts
 * const ports = [...filterMap(['80', 'http', '443'], (text) => parseInteger(text))]; // [80, 443]
 * ```
 */
export function filterMap<T, Answer, Then = never>(
  items: Iterable<T>,
  transform: SyncCallback<[item: T, index: number], Answer, Then>,
): Generator<ValueOf<Answer>, void, undefined>;
export function filterMap<T>(
  items: Iterable<T>,
  transform: (item: T, index: number) => unknown,
): Generator<unknown, void, undefined> {
  requireIterable(items);
  return eachAnswer(items, transform);
}

/** Lazily gives the value of each Ok and Some. */
export function values<Item extends Outcome>(
  outcomes: Iterable<Item>,
): Generator<ValueOf<Item>, void, undefined>;
export function values(outcomes: Iterable<unknown>): Generator<unknown, void, undefined> {
  requireIterable(outcomes);
  return eachValue(outcomes);
}

/** Lazily gives the error of each Err. */
export function errors<Item extends AnyResult>(
  results: Iterable<Item>,
): Generator<ErrOf<Item>, void, undefined>;
export function errors(results: Iterable<unknown>): Generator<unknown, void, undefined> {
  requireIterable(results);
  return eachError(results);
}

function* eachAnswer<T>(
  items: Iterable<T>,
  transform: (item: T, index: number) => unknown,
): Generator<unknown, void, undefined> {
  let index = 0;
  for (const item of items) {
    const answer = transform(item, index++);
    if (isOutcome(answer)) {
      if (hasValue(answer)) yield answer.value;
    } else if (answer != null) {
      yield refuseForeign(refuseAsync(answer, 'Result'), 'a value or an outcome of twotrack');
    }
  }
}

function* eachValue(outcomes: Iterable<unknown>): Generator<unknown, void, undefined> {
  for (const outcome of outcomes) if (hasValue(outcome)) yield outcome.value;
}

function* eachError(results: Iterable<unknown>): Generator<unknown, void, undefined> {
  for (const item of results) {
    const result = asOutcome(item, 'Result');
    if (result.isErr) yield result.error;
  }
}
