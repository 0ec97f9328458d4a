import { Fault, UnexpectedError, type FaultCategory } from '../faults/index.js';
import { isError } from '../support/is-error.js';
import { isRecord } from '../support/is-record.js';
import { propertyOf } from '../support/property.js';
import { tagOf } from '../support/tag.js';

const CATEGORIES: readonly FaultCategory[] = ['timeout', 'unavailable', 'rateLimit'];
const STATUSES: readonly unknown[] = [408, 429, 500, 502, 503, 504];

/** The codes that Node and undici give a connection that failed, broke or timed out. */
const CONNECTION_FAILURE =
  /^(E(CONN(ABORTED|REFUSED|RESET)|(HOST|NET)UNREACH|PIPE|TIMEDOUT|AI_AGAIN)|UND_ERR_(SOCKET|\w+_TIMEOUT))$/;

/** The `code` of the cause of a `Network` error for a redirect that cannot be followed. */
export const BAD_REDIRECT = 'ERR_BAD_REDIRECT';

/** The codes that Node gives a certificate that it rejects. */
const BAD_CERTIFICATE = /CERT|^UNABLE_TO_VERIFY/;

/**
 * Returns whether trying again can help: after a timeout, an unavailable service, a rate limit, a
 * network failure, or the status 408, 429, 500, 502, 503 or 504. The client retries by this rule.
 *
 * @example
 * ```ts
 * retry(({ signal }) => loadUser(id, signal), { when: isTransient });
 * ```
 */
export function isTransient(error: unknown): boolean {
  // `try` wraps what was thrown, and `fetch` throws a TypeError whose cause is the socket's error.
  const thrown = UnexpectedError.is(error) ? error.cause : error;
  if (Fault.is(thrown)) return isTransientFault(thrown);
  return [thrown, propertyOf(thrown, 'cause')].some(isTransientNativeError);
}

function isTransientFault(fault: Fault): boolean {
  if (fault.category === 'upstream') {
    if (fault.code === 'Network') return !isPermanentNetworkFailure(fault.cause);
    if (fault.code === 'Response') return STATUSES.includes(propertyOf(fault, 'status'));
  }
  return CATEGORIES.includes(fault.category) || STATUSES.includes(fault.httpStatus);
}

function isTransientNativeError(error: unknown): boolean {
  // `AbortSignal.timeout` aborts with a DOMException of this name.
  if (isRecord(error) && tagOf(error) === 'DOMException')
    return propertyOf(error, 'name') === 'TimeoutError';
  return isError(error) && CONNECTION_FAILURE.test(String(propertyOf(error, 'code')));
}

/** Whether the cause of a `Network` error would only recur: a bad redirect or certificate. */
export function isPermanentNetworkFailure(cause: unknown): boolean {
  const code = propertyOf(cause, 'code');
  return typeof code === 'string' && (code === BAD_REDIRECT || BAD_CERTIFICATE.test(code));
}
