import { isHttpToken } from '../../support/http-token.js';
import type { ClientRequest } from '../exchange.js';

/** A trailing line break, as in a key read from a file, is allowed because `fetch` trims it. */
const HEADER_VALUE = /^[\t -~\x80-\xff]*[\r\n]*$/;

/** Matches an object that was converted to a string by mistake, such as a promise of a token. */
const STRINGIFIED_OBJECT = /\[object [A-Z]\w*\]/;

/**
 * Throws for a request that `fetch` would reject, because the errors of `fetch` look like network
 * failures and quote header values. This runs after the handlers, which may change the request.
 */
export function checkRequest({ method, headers }: ClientRequest, body: unknown): void {
  if (!isHttpToken(method) || /^(CONNECT|TRAC[EK])$/.test(method))
    throw new TypeError(`The method ${method} cannot be sent`);
  for (const [name, value] of Object.entries(headers)) {
    if (!isHttpToken(name) || !HEADER_VALUE.test(value) || STRINGIFIED_OBJECT.test(value))
      throw new TypeError(`The ${name} header cannot be sent`);
  }
  if (body !== undefined && (method === 'GET' || method === 'HEAD'))
    throw new TypeError(`The body cannot be sent with ${method}`);
}
