import type { Result } from '../core/index.js';
import { tryInternal, err, unexpected } from '../core/internal.js';
import type { RevivableFault } from '../parse/index.js';
import { readProblem } from '../parse/internal.js';
import { ResponseError } from './errors/response-error.js';
import type { CallOptions } from './options.js';

/** Options with a `faults` list, whose classes the compiler has already checked. */
export interface WithFaults {
  readonly faults?: readonly RevivableFault[] | undefined;
}

/** Returns the fault classes of the outer options, followed by those of the inner options. */
export function mergeFaults(outer: WithFaults, inner: WithFaults): RevivableFault[] {
  return [outer, inner].flatMap(({ faults }) => faults ?? []);
}

/** Returns an Err of the listed fault that an error response describes, or else of `error`. */
export function asListedFault(
  error: unknown,
  client: WithFaults,
  call: WithFaults & Pick<CallOptions, 'errorSchema'>,
): Result<never, unknown> {
  // A body that fails the caller's `errorSchema` cannot be trusted.
  if (!ResponseError.is(error) || (call.errorSchema && error.body === undefined)) return err(error);
  const { problem, retryAfter } = error;
  // The call must not reject, even if the list contains something that is not a class.
  const restore = (): unknown =>
    readProblem(problem, mergeFaults(client, call), { cause: error, retryAfter });
  return tryInternal(restore, unexpected).andThen((fault) => err(fault ?? error));
}
