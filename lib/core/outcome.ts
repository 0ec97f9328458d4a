import { KIND, kindOf } from '../support/kind.js';
import type { AnyMaybe } from './maybe/types.js';
import { maybe } from './maybe/variants.js';
import { mismatchError, refuseForeign } from './refuse.js';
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
export function asOutcome<Kind extends OutcomeKind>(value: unknown, kind: Kind): Outcomes[Kind] {
  // Cast: the brand says so.
  if (kindOf(value) === kind) return value as Outcomes[Kind];
  throw mismatchError(`a ${kind}`, value);
}

/** `checked` for a Result. Steps call this one, whose brand test sees only Oks and Errs and so is free. */
export function asResult(value: unknown): AnyResult {
  // Cast: any value but null and undefined can be asked for a property.
  const result = value as (AnyResult & { [KIND]: unknown }) | null | undefined;
  return result?.[KIND] === 'Result' ? result : asOutcome(value, 'Result');
}

/** The same for a Maybe. */
export function asMaybe(value: unknown): AnyMaybe {
  // Cast: any value but null and undefined can be asked for a property.
  const held = value as (AnyMaybe & { [KIND]: unknown }) | null | undefined;
  return held?.[KIND] === 'Maybe' ? held : asOutcome(value, 'Maybe');
}

/** Whether it is an Ok or a Some. */
export function succeeded(outcome: Outcome): boolean {
  return 'isOk' in outcome ? outcome.isOk : outcome.isSome;
}

/** Passes an outcome on, and makes one of a plain value. */
export function lift<Kind extends OutcomeKind>(value: unknown, kind: Kind): Outcomes[Kind] {
  // Casts: each branch gives the kind asked for.
  if (kindOf(value) === kind) return value as Outcomes[Kind];
  refuseForeign(value, 'a value or an outcome of twotrack');
  return (kind === 'Result' ? ok(value) : maybe(value)) as Outcomes[Kind];
}
