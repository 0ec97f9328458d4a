import { kindOf } from '../../faults/internal.js';
import type { OutcomeKind, Outcomes } from '../outcome.js';
import { refusal } from '../refuse.js';

/**
 * The `then` of an AsyncResult or AsyncMaybe. Checking a promise as it enters a chain would cost a
 * microtask, so what it gives is checked wherever it is used. This is where it leaves the chain.
 */
export function settle<Kind extends OutcomeKind, Next>(
  promise: Promise<Outcomes[Kind]>,
  kind: Kind,
  onOutcome: (outcome: Outcomes[Kind]) => Next,
  onReject: ((thrown: unknown) => Next) | undefined,
): Promise<Next> {
  return promise.then((outcome) => {
    if (kindOf(outcome) === kind) {
      // Cast: as with a native `then`, a caller may leave a handler out to get the outcome itself.
      return typeof onOutcome === 'function' ? onOutcome(outcome) : (outcome as Next);
    }
    const error = refusal(`a ${kind}`, outcome);
    if (typeof onReject === 'function') return onReject(error);
    throw error;
  }, onReject);
}
