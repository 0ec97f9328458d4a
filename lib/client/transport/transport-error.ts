import { TimeoutError } from '../../faults/index.js';
import { isError } from '../../support/is-error.js';
import { propertyOf } from '../../support/property.js';
import { NetworkError } from '../errors/network-error.js';
import { RequestError } from '../errors/request-error.js';
import type { ClientRequest } from '../exchange.js';
import { titleOf, withoutSecretParts } from '../request/title.js';

/** Node's codes for a header that it will not send, or a length that the body does not have. */
const REFUSED = /^UND_ERR_(INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT)/;

/** Node's codes for its own limits on the wait for headers and for the next chunk. */
const TIMED_OUT = /^UND_ERR_(HEADERS|BODY)_TIMEOUT/;

/** Shorter header values are no secrets, and would blank out parts of ordinary words. */
const SHORTEST_SECRET = 4;

/**
 * The fault for what a transport threw. The original stays out of it, since it may hold the URL, the
 * headers or the raw response; the cause is a copy of its message, cleaned, and its code.
 */
export function transportError(
  thrown: unknown,
  request: ClientRequest,
): NetworkError | RequestError | TimeoutError {
  // Node's own message is always "fetch failed" or "terminated".
  const reason: unknown = (isError(thrown) && thrown.cause) || thrown;
  const message = propertyOf(reason, 'message');
  const code = propertyOf(reason, 'code');
  const cleaned = Object.values(request.headers)
    .flatMap((value) => value.split(/\s/))
    .reduce(
      (text, word) => (word.length < SHORTEST_SECRET ? text : text.replaceAll(word, '…')),
      withoutSecretParts(String(message || code || reason)),
    );

  const isLate = TIMED_OUT.test(String(code));
  const Failure = REFUSED.test(String(code)) ? RequestError : isLate ? TimeoutError : NetworkError;
  return new Failure(`${titleOf(request)} failed: ${cleaned}`, {
    cause: Object.assign(new Error(cleaned), { code }),
  });
}
