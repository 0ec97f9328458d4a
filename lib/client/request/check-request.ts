import { isHttpToken } from '../../support/http-token.js';
import type { ClientRequest } from '../exchange.js';

/** `fetch` trims a line break at the end, as a key read from a file has. */
const VALUE = /^[\t -~\x80-\xff]*[\r\n]*$/;

/** What is left of a value that is no text, such as a promise of a token. */
const OBJECT = /\[object [A-Z]\w*\]/;

/**
 * Throws for a request that `fetch` would refuse. Its own refusals look like network failures, and
 * quote the values. This runs after the handlers, which may have changed anything.
 */
export function checkRequest({ method, headers }: ClientRequest, body: unknown): void {
  if (!isHttpToken(method) || /^(CONNECT|TRAC[EK])$/.test(method))
    throw new TypeError(`The method ${method} cannot be sent`);
  for (const [name, value] of Object.entries(headers)) {
    if (!isHttpToken(name) || !VALUE.test(value) || OBJECT.test(value))
      throw new TypeError(`The ${name} header cannot be sent`);
  }
  if (body !== undefined && (method === 'GET' || method === 'HEAD')) {
    throw new TypeError(`The body cannot be sent with ${method}`);
  }
}
