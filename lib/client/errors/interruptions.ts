import { AbortedError, TimeoutError } from '../../faults/index.js';
import { titleOf, type Target } from '../request/title.js';

export function aborted(request: Target, reason: unknown): AbortedError {
  return new AbortedError(`${titleOf(request)} was aborted`, { cause: reason });
}

export function timedOut(request: Target, how: string): TimeoutError {
  return new TimeoutError(`${titleOf(request)} timed out ${how}`);
}

/** Names the request in the error of a wait that the caller's signal has ended. */
export function naming(
  request: Target,
  signal: AbortSignal | undefined,
): <E>(error: E) => E | AbortedError {
  return (error) =>
    signal?.aborted && AbortedError.is(error) ? aborted(request, signal.reason) : error;
}
