import { AsyncMaybe, type AnyResult, type ErrOf } from '../core/index.js';
import { asOutcome, maybe, none, type Outcome } from '../core/internal.js';
import { isThenable, type Eventual } from '../support/thenable.js';
import { hasValue, type ValueOf } from './outcomes.js';
import { requireAsyncIterable } from './sources.js';

/** Says, at once or later, whether an item is wanted. */
type AsyncPredicate<T> = (item: T, index: number) => Eventual<boolean>;

/** The first item of an async iterable that passes the type guard; it closes the source. */
export function firstAsync<T, Narrowed extends T>(
  items: AsyncIterable<T>,
  guard: (item: T, index: number) => item is Narrowed,
): AsyncMaybe<NonNullable<Narrowed>>;
/** The first item, or the first that satisfies a sync or async predicate; it closes the source. */
export function firstAsync<T>(
  items: AsyncIterable<T>,
  predicate?: AsyncPredicate<T>,
): AsyncMaybe<NonNullable<T>>;
export function firstAsync<T>(
  items: AsyncIterable<T>,
  predicate: AsyncPredicate<T> = () => true,
): AsyncMaybe<unknown> {
  return AsyncMaybe.from(async () => {
    requireAsyncIterable(items);
    let index = 0;
    for await (const item of items) {
      const answer = predicate(item, index++);
      if (isThenable(answer) ? await answer : answer) return maybe(item);
    }
    return none();
  });
}

/** Lazily gives the value of each Ok and Some of an async iterable. */
export function valuesAsync<Item extends Outcome>(
  outcomes: AsyncIterable<Item>,
): AsyncGenerator<Awaited<ValueOf<Item>>, void, undefined>;
export function valuesAsync(
  outcomes: AsyncIterable<unknown>,
): AsyncGenerator<unknown, void, undefined> {
  requireAsyncIterable(outcomes);
  return eachValue(outcomes);
}

/** Lazily gives the error of each Err of an async iterable. */
export function errorsAsync<Item extends AnyResult>(
  results: AsyncIterable<Item>,
): AsyncGenerator<Awaited<ErrOf<Item>>, void, undefined>;
export function errorsAsync(
  results: AsyncIterable<unknown>,
): AsyncGenerator<unknown, void, undefined> {
  requireAsyncIterable(results);
  return eachError(results);
}

async function* eachValue(
  outcomes: AsyncIterable<unknown>,
): AsyncGenerator<unknown, void, undefined> {
  for await (const outcome of outcomes) if (hasValue(outcome)) yield outcome.value;
}

async function* eachError(
  results: AsyncIterable<unknown>,
): AsyncGenerator<unknown, void, undefined> {
  for await (const item of results) {
    const result = asOutcome(item, 'Result');
    if (result.isErr) yield result.error;
  }
}
