import type { Maybe } from '../core/maybe/maybe.js';
import type { Some, SomeOf } from '../core/maybe/types.js';
import type { Outcome } from '../core/outcome.js';
import type { Result } from '../core/result/result.js';
import type { Ok, OkOf } from '../core/result/types.js';
import { kindOf } from '../faults/kind.js';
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
  return 'isOk' in item ? item.isOk : item.isSome;
}
