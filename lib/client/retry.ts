import { AsyncResult } from '../core/index.js';
import { isTransient, retry } from '../resilience/index.js';
import { isPermanentNetworkFailure } from '../resilience/internal.js';
import { isChunkSource } from '../support/streams.js';
import { withoutUndefined } from '../support/without-undefined.js';
import type { HttpError } from './errors/http-error.js';
import { withRequestInAbort } from './errors/interruptions.js';
import { toRequestError } from './errors/request-error.js';
import type { CallResult, ClientRequest } from './exchange.js';
import type { SharedOptions } from './options.js';

type Retry = SharedOptions['retry'];

const IDEMPOTENT = ['GET', 'HEAD', 'OPTIONS', 'QUERY', 'PUT', 'DELETE'];

/** Merges two `retry` options. The inner settings win, and only `false` drops the outer ones. */
export function mergeRetry(outer: Retry, inner: Retry): Retry {
  if (!inner || typeof outer !== 'object') return inner ?? outer;
  return inner === true ? outer : { ...outer, ...withoutUndefined(inner) };
}

/** Runs an attempt, and retries it if the options allow that and the request can be sent again. */
export function withRetry(
  request: ClientRequest,
  options: Retry,
  attempt: () => Promise<CallResult>,
): PromiseLike<CallResult> {
  const { method, body, signal } = request;
  if (!options || isChunkSource(body)) return attempt();
  const { methods = IDEMPOTENT, when = isTransient, ...backoff } = options === true ? {} : options;
  if (!methods.some((name) => name.toUpperCase() === method.toUpperCase())) return attempt();
  const shouldRetry: typeof when = (error, count) => !isPermanent(error) && when(error, count);
  try {
    const result = retry(attempt, { ...backoff, signal, when: shouldRetry });
    return result.mapErr(withRequestInAbort(request, signal));
  } catch (badOption) {
    return AsyncResult.err(toRequestError(badOption));
  }
}

/** Whether the same request is certain to fail again. */
export function isPermanent({ code, cause }: HttpError): boolean {
  return code === 'Network' ? isPermanentNetworkFailure(cause) : code === 'Request';
}
