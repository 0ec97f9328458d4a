import { isThenable } from '../../support/thenable.js';
import { promiseOf } from '../async/promises.js';
import { asOutcome, lift, succeeded, type OutcomeKind, type Outcomes } from '../outcome.js';
import { refuseAsync } from '../refuse.js';
import { passed } from '../trails.js';
import type { AnyGenerator, SyncGenerator } from './types.js';

/**
 * Runs the generator of a sync `gen`. A `yield*` on a success does not suspend the generator (see
 * `Delegate`), so a single `next()` runs it either to its end or to its first failure.
 */
export function drive<Kind extends OutcomeKind>(
  generator: SyncGenerator,
  kind: Kind,
): Outcomes[Kind] {
  // An inline `function*` creates a new shape for each generator. For `generator.next`, V8 would
  // build a cache entry every time, which was a third of the whole cost. `Reflect.get` builds none.
  const { done, value } = refuseAsync(Reflect.get(generator, 'next').call(generator), kind);
  if (done) return lift(value, kind);

  // Run the `finally` blocks. A failure in one suspends the generator again, so repeat until done.
  while (!Reflect.get(generator, 'return').call(generator, value).done);

  const yielded = asOutcome(refuseAsync(value, kind), kind);
  if (succeeded(yielded)) throw new TypeError('Use yield*, not yield');
  return passed(yielded, 'gen');
}

/** Runs the sync or async generator of an async `gen`, and awaits each outcome that it yields. */
export async function driveAsync<Kind extends OutcomeKind>(
  generator: AnyGenerator,
  kind: Kind,
): Promise<Outcomes[Kind]> {
  let firstFailure: Outcomes[Kind] | undefined;
  let next = generator.next();
  for (;;) {
    if (isThenable(next)) next = await next;
    if (next.done) break;

    let outcome: Outcomes[Kind];
    try {
      outcome = asOutcome(await promiseOf(next.value), kind);
    } catch (thrown) {
      // A rejection is thrown at the `yield*`, where the body can catch it.
      next = generator.throw(thrown);
      continue;
    }
    // A success resumes the body with its value. A failure skips to the `finally` blocks.
    if (succeeded(outcome)) {
      next = generator.next(outcome.value);
    } else {
      firstFailure ??= outcome;
      next = generator.return(outcome);
    }
  }
  if (firstFailure) return passed(firstFailure, 'gen');
  return lift(isThenable(next.value) ? await promiseOf(next.value) : next.value, kind);
}
