import { AsyncResult } from '../core/index.js';
import { retry } from '../resilience/index.js';
import { isRecord } from '../support/is-record.js';
import { withoutUndefined } from '../support/without-undefined.js';
import type { HttpError } from './errors/http-error.js';
import { naming } from './errors/interruptions.js';
import { refused } from './errors/request-error.js';
import type { CallResult, ClientRequest } from './exchange.js';
import type { SharedOptions } from './options.js';
import { isStream } from './request/body.js';
import { BAD_REDIRECT } from './transport/redirects.js';

type Retry = SharedOptions['retry'];

const IDEMPOTENT = ['GET', 'HEAD', 'OPTIONS', 'QUERY', 'PUT', 'DELETE'];
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];

/** Node's codes for a certificate that is refused. */
const BAD_CERTIFICATE = /CERT|^UNABLE_TO_VERIFY/;

/** The inner option over the outer. Only `false` drops the outer's settings. */
export function mergeRetry(outer: Retry, inner: Retry): Retry {
  if (!inner || typeof outer !== 'object') return inner ?? outer;
  return inner === true ? outer : { ...outer, ...withoutUndefined(inner) };
}

/** Repeats an attempt, where the options ask for it and the request can be sent again. */
export function withRetry(
  request: ClientRequest,
  options: Retry,
  attempt: () => Promise<CallResult>,
): PromiseLike<CallResult> {
  const { method, body, signal } = request;
  if (!options || isStream(body)) return attempt();
  const { methods = IDEMPOTENT, when = isPassing, ...backoff } = options === true ? {} : options;
  if (!methods.some((one) => one.toUpperCase() === method)) return attempt();
  const mayPass: typeof when = (error, count) => !isLasting(error) && when(error, count);
  try {
    return retry(attempt, { ...backoff, signal, when: mayPass }).mapErr(naming(request, signal));
  } catch (badOption) {
    return AsyncResult.err(refused(badOption));
  }
}

/** Whether the same request is bound to fail again. */
function isLasting({ code, cause }: HttpError): boolean {
  if (code !== 'Network' || !isRecord(cause)) return code === 'Request';
  return cause.code === BAD_REDIRECT || BAD_CERTIFICATE.test(String(cause.code));
}

function isPassing(error: HttpError): boolean {
  return error.code === 'Response'
    ? PASSING_STATUSES.includes(error.status)
    : error.code === 'Network' || error.code === 'Timeout';
}
