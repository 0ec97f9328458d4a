import type { Maybe, Ok, OkOf, Result, Some, SomeOf } from '../core/index.js';
import { succeeded, type Outcome } from '../core/internal.js';
import { kindOf } from '../support/kind.js';
import { unsuitable } from './sources.js';

/** The value type of a Result or a Maybe; of anything else, its non-nullish part. */
export type ValueOf<Item> =
  Item extends Result<unknown, unknown>
    ? OkOf<Item>
    : Item extends Maybe<unknown>
      ? SomeOf<Item>
      : NonNullable<Item>;

export function isOutcome(item: unknown): item is Outcome {
  const kind = kindOf(item);
  return kind === 'Result' || kind === 'Maybe';
}

/** Whether it is an Ok or a Some; throws for what is neither a Result nor a Maybe. */
export function hasValue(item: unknown): item is Ok<unknown> | Some<unknown> {
  if (!isOutcome(item)) throw unsuitable('a Result or a Maybe', item);
  return succeeded(item);
}
