import { kindOf } from '../../support/kind.js';
import { promiseOf } from '../async/promises.js';
import { succeeded, type Outcome, type OutcomeKind } from '../outcome.js';
import { keysOf, membersOf, reshape } from './group.js';

/**
 * Awaits a group of outcomes, and passes them to the sync combinator `combine`. If `decisive` is
 * true, the first success to arrive is passed alone, without waiting for the others. If it is
 * false, the first failure is. Every member gets a handler, so that no late rejection is unhandled.
 */
export function gather<Combined>(
  group: object,
  kind: OutcomeKind,
  combine: (outcomes: object) => Combined,
  decisive?: boolean,
): Promise<Combined> {
  return new Promise<object>((resolve, reject) => {
    const keys = keysOf(group);
    const outcomes: Outcome[] = [];
    let count = 0;
    let arrived = 0;
    for (const member of membersOf<Outcome>(group, keys)) {
      const index = count++;
      promiseOf(member).then((outcome) => {
        outcomes[index] = outcome;
        // A value that is not an outcome is passed at once too, so that `combine` throws for it.
        if (kindOf(outcome) !== kind || succeeded(outcome) === decisive) resolve([outcome]);
        else if (++arrived === count) resolve(reshape(outcomes, keys));
      }, reject);
    }
    if (count === 0) resolve(reshape(outcomes, keys));
  }).then(combine);
}
