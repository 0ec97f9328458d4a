import type { Result } from '../core/index.js';
import { tryInternal, err, unexpected } from '../core/internal.js';
import { HIDDEN_DETAIL } from '../faults/internal.js';
import type { RevivableFault } from '../parse/index.js';
import { readProblem } from '../parse/internal.js';
import { ResponseError } from './errors/response-error.js';
import type { CallOptions } from './options.js';

/** The option `faults`, after the compiler has checked it. */
export interface Listing {
  readonly faults?: readonly RevivableFault[] | undefined;
}

/** The classes of an outer and an inner set of options, in that order. */
export function faultsOf(outer: Listing, inner: Listing): RevivableFault[] {
  return [outer, inner].flatMap(({ faults }) => faults ?? []);
}

/** Fails with the listed fault that an error response stands for, or else with the error as it is. */
export function asListedFault(
  error: unknown,
  faults: readonly RevivableFault[],
  { errorSchema }: Pick<CallOptions, 'errorSchema'>,
): Result<never, unknown> {
  // A body that fails the caller's schema is not to be believed.
  if (!ResponseError.is(error) || (errorSchema && error.body === undefined)) return err(error);
  const { problem, retryAfter } = error;
  // The response says more than a fault without its message would.
  if (problem?.detail === HIDDEN_DETAIL) return err(error);
  // No call rejects, even if the list holds something that is no class.
  return tryInternal(
    () => readProblem(problem, faults, { cause: error, retryAfter }),
    unexpected,
  ).andThen((fault) => err(fault ?? error));
}
