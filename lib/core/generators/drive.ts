import { isThenable } from '../../support/thenable.js';
import { promiseOf } from '../async/promises.js';
import { asOutcome, lift, succeeded, type OutcomeKind, type Outcomes } from '../outcome.js';
import { refuseAsync } from '../refuse.js';
import { passed } from '../trails.js';
import type { AnyGenerator, SyncGenerator } from './types.js';

/** Runs a generator to its end, or to its first failure and then through its `finally` blocks. */
export function drive(generator: SyncGenerator, kind: OutcomeKind): unknown {
  // An inline `function*` gives each generator a new shape. `generator.next` would have V8 build a
  // cache entry for it every time, at a third of the whole cost; `Reflect.get` builds none.
  const { done, value } = refuseAsync(Reflect.get(generator, 'next').call(generator), kind);
  if (done) return lift(value, kind);

  // Only a failure suspends it. A `finally` block may fail in turn; those around it still run.
  while (!Reflect.get(generator, 'return').call(generator, value).done);
  if (succeeded(asOutcome(refuseAsync(value, kind), kind)))
    throw new TypeError('Use yield*, not yield');
  // Cast: it was checked just above.
  return passed(value as object, 'gen');
}

/** Like `drive`, for a sync or async generator that also yields what must be awaited. */
export async function driveAsync<Kind extends OutcomeKind>(
  generator: AnyGenerator,
  kind: Kind,
): Promise<Outcomes[Kind]> {
  let failure: Outcomes[Kind] | undefined;
  let next = generator.next();
  for (;;) {
    const { done, value } = isThenable(next) ? await next : next;
    if (done && failure) return passed(failure, 'gen');
    if (done) return lift(isThenable(value) ? await promiseOf(value) : value, kind);

    let outcome: Outcomes[Kind];
    try {
      outcome = asOutcome(await promiseOf(value), kind);
    } catch (thrown) {
      next = generator.throw(thrown);
      continue;
    }
    if (succeeded(outcome)) {
      next = generator.next(outcome.value);
    } else {
      failure ??= outcome;
      next = generator.return(outcome);
    }
  }
}
