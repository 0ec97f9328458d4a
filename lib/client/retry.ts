import { AsyncResult } from '../core/index.js';
import { retry } from '../resilience/index.js';
import type { HttpError } from './errors/http-error.js';
import { refused } from './errors/request-error.js';
import type { Answer, ClientRequest } from './exchange.js';
import type { SharedOptions } from './options.js';
import { isStream } from './request/body.js';

const IDEMPOTENT = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE'];
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];

/** Repeats an attempt, where the options ask for it and the request can be sent again. */
export function withRetry(
  { method, body, signal }: ClientRequest,
  options: SharedOptions['retry'],
  attempt: () => Promise<Answer>,
): PromiseLike<Answer> {
  if (!options || isStream(body)) return attempt();
  const { methods = IDEMPOTENT, when = isPassing, ...backoff } = options === true ? {} : options;
  if (!methods.some((one) => one.toUpperCase() === method)) return attempt();
  const mayPass: typeof when = (error, count) => error.code !== 'Request' && when(error, count);
  try {
    return retry(attempt, { ...backoff, signal, when: mayPass });
  } catch (badOption) {
    return AsyncResult.err(refused(badOption));
  }
}

function isPassing(error: HttpError): boolean {
  return error.code === 'Response'
    ? PASSING_STATUSES.includes(error.status)
    : error.code === 'Network' || error.code === 'Timeout';
}
