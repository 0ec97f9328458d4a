import { recordedTrail, trailText, type Outcomes } from '../core/internal.js';
import { Fault } from '../faults/index.js';
import { describe } from '../faults/internal.js';
import { kindOf } from '../support/kind.js';
import { isThenable } from '../support/thenable.js';

/** A value as a Result or a Maybe, if it is one. An Operation counts as a Result. */
export function outcomeIn<Kind extends keyof Outcomes>(
  value: unknown,
  kind: Kind,
): Outcomes[Kind] | undefined {
  const actual = kindOf(value);
  // Casts: the brand says so.
  if (actual === kind) return value as Outcomes[Kind];
  if (actual !== 'Operation' || kind !== 'Result') return undefined;
  return (value as { toResult(): Outcomes[Kind] }).toResult();
}

/** What a test was given, as a Result or a Maybe. Anything else throws, and so fails under `.not` too. */
export function received<Kind extends keyof Outcomes>(
  value: unknown,
  kind: Kind,
  caller: string,
): Outcomes[Kind] {
  const outcome = outcomeIn(value, kind);
  if (outcome) return outcome;
  const actual = kindOf(value);
  if (isThenable(value))
    throw new TypeError(
      `${caller} got ${actual ? `an ${actual}` : 'a promise'} that was not awaited. Await it first.`,
    );
  throw new TypeError(`${caller} expected a ${kind}, got ${describe(value)}.`);
}

/** An Err's error with its causes, and its trail if it has one. */
export function told(result: Outcomes['Result']): string {
  return withCauses(result.error) + trailText(recordedTrail(result));
}

/** An error and its causes, a line each; for several errors, each of them so. */
function withCauses(error: unknown): string {
  if (Array.isArray(error) && error.length > 0) return error.map(withCauses).join('\n');
  // `causes` reads only `cause`, and so serves any error.
  const causes = Fault.prototype.causes.call(Object(error));
  return [error, ...causes].map(describe).join('\n  caused by ');
}
