import type { AnyResult } from '../../core/index.js';
import { kindOf } from '../../support/kind.js';

/** A Result, a Maybe or an Operation, as far as a flow looks at it. */
export type Outcome = Partial<Pick<AnyResult, 'isOk' | 'value' | 'error'>> & {
  readonly isSome?: boolean;
  readonly errors?: readonly unknown[];
};

/** The async twin of one. */
export type Pending = PromiseLike<Outcome>;

export function isOutcome(value: unknown): value is Outcome {
  const kind = kindOf(value);
  return kind === 'Result' || kind === 'Maybe' || kind === 'Operation';
}

export function isPending(value: unknown): value is Pending {
  return kindOf(value)?.startsWith('Async') ?? false;
}

export function holdsValue({ isOk, isSome }: Outcome): boolean {
  return isOk ?? isSome ?? false;
}

export function payloadOf(outcome: Outcome): unknown {
  if (holdsValue(outcome)) return outcome.value;
  return outcome.isSome === undefined ? (outcome.errors ?? outcome.error) : 'None';
}
