import { AsyncResult } from '../core/index.js';
import { retry } from '../resilience/index.js';
import { propertyOf } from '../support/property.js';
import { isChunkSource } from '../support/streams.js';
import { withoutUndefined } from '../support/without-undefined.js';
import type { HttpError } from './errors/http-error.js';
import { withRequestInAbort } from './errors/interruptions.js';
import { toRequestError } from './errors/request-error.js';
import type { CallResult, ClientRequest } from './exchange.js';
import type { SharedOptions } from './options.js';
import { BAD_REDIRECT } from './transport/redirects.js';

type Retry = SharedOptions['retry'];

const IDEMPOTENT = ['GET', 'HEAD', 'OPTIONS', 'QUERY', 'PUT', 'DELETE'];
const TRANSIENT_STATUSES = [408, 429, 500, 502, 503, 504];

/** Node's error codes for a rejected TLS certificate. */
const BAD_CERTIFICATE = /CERT|^UNABLE_TO_VERIFY/;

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
  if (!methods.some((name) => name.toUpperCase() === method)) return attempt();
  const shouldRetry: typeof when = (error, count) => !isPermanent(error) && when(error, count);
  try {
    const result = retry(attempt, { ...backoff, signal, when: shouldRetry });
    return result.mapErr(withRequestInAbort(request, signal));
  } catch (badOption) {
    return AsyncResult.err(toRequestError(badOption));
  }
}

/** Whether the same request is certain to fail again. */
function isPermanent({ code, cause }: HttpError): boolean {
  if (code !== 'Network') return code === 'Request';
  const causeCode = String(propertyOf(cause, 'code'));
  return causeCode === BAD_REDIRECT || BAD_CERTIFICATE.test(causeCode);
}

function isTransient(error: HttpError): boolean {
  return error.code === 'Response'
    ? TRANSIENT_STATUSES.includes(error.status)
    : error.code === 'Network' || error.code === 'Timeout';
}
