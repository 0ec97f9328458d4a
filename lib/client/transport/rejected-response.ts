import { isRecord } from '../../support/is-record.js';
import { reasonOf } from './transport-error.js';

/** The error of undici's `responseError` and `retry` interceptors. */
interface Rejection {
  readonly code?: unknown;
  readonly statusCode: number;
  readonly headers: Record<string, string | string[]>;
  /** The body as text or as parsed JSON, if the interceptor kept it. */
  readonly body?: unknown;
}

/**
 * Returns the error response that one of undici's interceptors threw in place of returning it.
 * Throws anything else again.
 */
export function rejectedResponse(thrown: unknown): Response {
  const reason = reasonOf(thrown);
  if (!isRecord(reason) || !/^UND_ERR_(RESPONSE|REQ_RETRY)$/.test(String(reason.code)))
    throw thrown;
  // Cast: the code identifies the error.
  const { statusCode: status, headers: fields, body = '' } = reason as unknown as Rejection;
  if (status < 400) throw thrown;

  const headers = new Headers();
  for (const [name, values] of Object.entries(fields))
    for (const value of [values].flat()) headers.append(name, value);
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  // The interceptor reads a compressed body as text, which destroys it.
  return new Response(headers.has('content-encoding') ? null : text, { status, headers });
}
