import { TimeoutError } from '../../faults/index.js';
import { isError } from '../../support/is-error.js';
import { propertyOf } from '../../support/property.js';
import { DecodeError } from '../errors/decode-error.js';
import { NetworkError } from '../errors/network-error.js';
import { RequestError } from '../errors/request-error.js';
import type { ClientRequest } from '../exchange.js';
import { describeRequest, withoutSecretParts } from '../request/describe-request.js';

/** Node's error codes for an invalid header, or a `content-length` that does not match the body. */
const INVALID_REQUEST = /^UND_ERR_(INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT)/;

/** Node's error codes for its own timeouts while waiting for the headers or the next chunk. */
const TIMED_OUT = /^UND_ERR_(HEADERS|BODY)_TIMEOUT/;

/** Shorter header values are not secrets, and redacting them would damage ordinary words. */
const SHORTEST_SECRET = 4;

/** Returns the error behind what `fetch` threw. Node's own is always "fetch failed" or "terminated". */
export function reasonOf(thrown: unknown): unknown {
  return (isError(thrown) && thrown.cause) || thrown;
}

/**
 * Converts what a transport threw to a fault. The original error is not kept, because it may hold
 * the URL, the headers or the raw response. The fault's cause has only its code and its redacted
 * message.
 */
export function transportError(
  thrown: unknown,
  request: ClientRequest,
): DecodeError | NetworkError | RequestError | TimeoutError {
  if (thrown instanceof DecodeError) return thrown;
  const reason = reasonOf(thrown);
  const message = propertyOf(reason, 'message');
  const code = propertyOf(reason, 'code');
  const redacted = Object.values(request.headers)
    .flatMap((value) => value.split(/\s/))
    .reduce(
      (text, word) => (word.length < SHORTEST_SECRET ? text : text.replaceAll(word, '…')),
      withoutSecretParts(String(message || code || reason)),
    );

  const isInvalid = INVALID_REQUEST.test(String(code));
  const isTimeout = TIMED_OUT.test(String(code));
  const Failure = isInvalid ? RequestError : isTimeout ? TimeoutError : NetworkError;
  return new Failure(`${describeRequest(request)} failed: ${redacted}`, {
    cause: Object.assign(new Error(redacted), { code }),
  });
}
