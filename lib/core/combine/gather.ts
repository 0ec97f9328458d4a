import { kindOf } from '../../support/kind.js';
import { promiseOf } from '../async/promises.js';
import { succeeded, type Outcome, type OutcomeKind } from '../outcome.js';
import { keysOf, membersOf, reshape } from './group.js';

/**
 * Awaits a group of outcomes and passes them to a sync combinator. The first to arrive whose
 * success equals `decisive` is passed on alone, at once. Every member is observed, so that no
 * late rejection is left unhandled.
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
        // What is no outcome is passed on at once too, for the combinator to refuse.
        if (kindOf(outcome) !== kind || succeeded(outcome) === decisive) resolve([outcome]);
        else if (++arrived === count) resolve(reshape(outcomes, keys));
      }, reject);
    }
    if (count === 0) resolve(reshape(outcomes, keys));
  }).then(combine);
}
