import { AbortedError, TimeoutError } from '../../faults/index.js';
import { describeRequest, type Target } from '../request/describe-request.js';

export function aborted(request: Target, reason: unknown): AbortedError {
  return new AbortedError(`${describeRequest(request)} was aborted`, { cause: reason });
}

export function timedOut(request: Target, detail: string): TimeoutError {
  return new TimeoutError(`${describeRequest(request)} timed out ${detail}`);
}

/**
 * Returns an error mapper that adds the request's method and URL to the message of an
 * `AbortedError` caused by the caller's signal.
 */
export function withRequestInAbort(
  request: Target,
  signal: AbortSignal | undefined,
): <E>(error: E) => E | AbortedError {
  return (error) =>
    signal?.aborted && AbortedError.is(error) ? aborted(request, signal.reason) : error;
}
