import type { Result } from '../../core/index.js';
import { caught } from '../../core/internal.js';
import { checkRange } from '../../resilience/internal.js';
import { withoutUndefined } from '../../support/without-undefined.js';
import { refused, type RequestError } from '../errors/request-error.js';
import type { ClientRequest } from '../exchange.js';
import type { CallOptions, ClientOptions } from '../options.js';
import { mergeHeaders } from './headers.js';
import { buildUrl } from './url.js';

/** The request that the handlers get. */
export function buildRequest(
  client: ClientOptions,
  method: string,
  path: string,
  options: CallOptions,
): Result<ClientRequest, RequestError> {
  return caught(() => {
    const { json, as = 'json', signal, timeout = client.timeout ?? 30_000 } = options;
    checkRange('timeout', timeout, 0);
    checkRange('maxBodyBytes', client.maxBodyBytes ?? 0, 0);
    if (signal && !('aborted' in signal)) throw new TypeError('The signal is not an AbortSignal');
    const body = json === undefined ? options.body : (client.json ?? JSON).stringify(json);
    if (json !== undefined && (options.body !== undefined || !body))
      throw new TypeError('The json cannot be sent, or comes with a body');

    const implied = {
      accept: as === 'json' ? 'application/json, */*;q=0.5' : undefined,
      'content-type': json === undefined ? undefined : 'application/json',
    };
    return {
      method: method.toUpperCase(),
      url: buildUrl(client, path, options),
      headers: Object.freeze(
        withoutUndefined(mergeHeaders(implied, client.headers, options.headers)),
      ),
      body,
      signal,
      timeout,
    };
  }, refused);
}
