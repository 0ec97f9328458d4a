import { describe, kindOf } from '../faults/internal.js';
import type { AnyMaybe } from './maybe/types.js';
import { maybe } from './maybe/variants.js';
import type { AnyResult } from './result/types.js';
import { ok } from './result/variants.js';

/** What generators and combinators treat alike, by its kind. */
export interface Outcomes {
  /** An Ok or an Err. */
  Result: AnyResult;
  /** A Some or None. */
  Maybe: AnyMaybe;
}

/** The brand of an outcome. */
export type OutcomeKind = keyof Outcomes;

/** A Result or a Maybe. */
export type Outcome = Outcomes[OutcomeKind];

/** Passes an outcome on, and throws for whatever else untyped code put in its place. */
export function checked<Kind extends OutcomeKind>(value: unknown, kind: Kind): Outcomes[Kind] {
  // Cast: the brand says so.
  if (kindOf(value) === kind) return value as Outcomes[Kind];
  throw new TypeError(`Expected a ${kind}, got ${kindOf(value) ?? describe(value)}`);
}

/** Whether it is an Ok or a Some. Anything else gives `undefined`, and is for `checked` to report. */
export function succeeded(outcome: Outcome): boolean | undefined {
  // Cast: any value but null and undefined can be asked for a property.
  const flags = outcome as { isOk?: boolean; isSome?: boolean } | undefined;
  return flags?.isOk ?? flags?.isSome;
}

/** Passes an outcome on, and makes one of a plain value. */
export function lift<Kind extends OutcomeKind>(value: unknown, kind: Kind): Outcomes[Kind] {
  const lifted = kindOf(value) === kind ? value : kind === 'Result' ? ok(value) : maybe(value);
  // Cast: each branch gives the kind asked for.
  return lifted as Outcomes[Kind];
}
