import { KIND, kindOf } from '../support/kind.js';
import type { AnyMaybe } from './maybe/types.js';
import { maybe } from './maybe/variants.js';
import { mismatchError, refuseForeign } from './refuse.js';
import type { AnyResult } from './result/types.js';
import { ok } from './result/variants.js';

/** The outcome types by their brand. Generators and combinators treat both alike. */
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

/**
 * Returns `value` if it is an outcome of this kind. Throws for anything else that untyped code
 * passed.
 */
export function asOutcome<Kind extends OutcomeKind>(value: unknown, kind: Kind): Outcomes[Kind] {
  // Cast: the brand identifies the type.
  if (kindOf(value) === kind) return value as Outcomes[Kind];
  throw mismatchError(`a ${kind}`, value);
}

/**
 * `asOutcome` for a Result. Steps call this function because its brand test sees only Oks and Errs,
 * which lets the engine optimise the test away.
 */
export function asResult(value: unknown): AnyResult {
  // Cast: a property can be read from any value except `null` and `undefined`.
  const result = value as (AnyResult & { [KIND]: unknown }) | null | undefined;
  return result?.[KIND] === 'Result' ? result : asOutcome(value, 'Result');
}

/** `asOutcome` for a Maybe, separate for the same reason as `asResult`. */
export function asMaybe(value: unknown): AnyMaybe {
  // Cast: a property can be read from any value except `null` and `undefined`.
  const candidate = value as (AnyMaybe & { [KIND]: unknown }) | null | undefined;
  return candidate?.[KIND] === 'Maybe' ? candidate : asOutcome(value, 'Maybe');
}

/** Returns whether an outcome is an Ok or a Some. */
export function succeeded(outcome: Outcome): boolean {
  return 'isOk' in outcome ? outcome.isOk : outcome.isSome;
}

/** Returns an outcome unchanged, and wraps a plain value in an outcome of this kind. */
export function lift<Kind extends OutcomeKind>(value: unknown, kind: Kind): Outcomes[Kind] {
  // Casts: each branch returns the requested kind.
  if (kindOf(value) === kind) return value as Outcomes[Kind];
  refuseForeign(value, 'a value or an outcome of twotrack');
  return (kind === 'Result' ? ok(value) : maybe(value)) as Outcomes[Kind];
}
