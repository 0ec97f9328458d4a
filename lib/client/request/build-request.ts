import type { Result } from '../../core/index.js';
import { tryInternal } from '../../core/internal.js';
import { checkRange } from '../../resilience/internal.js';
import { isStream } from '../../support/streams.js';
import { tagOf } from '../../support/tag.js';
import { withoutUndefined } from '../../support/without-undefined.js';
import { toRequestError, type RequestError } from '../errors/request-error.js';
import type { ClientRequest } from '../exchange.js';
import type { AnyCallOptions, ClientOptions, JsonCodec } from '../options.js';
import { mergeHeaders, OWN_AUTHORIZATION } from './headers.js';
import { buildUrl } from './url.js';

const ACCEPT_HEADERS = /* @__PURE__ */ new Map<unknown, string>([
  ['json', 'application/json, */*;q=0.5'],
  ['events', 'text/event-stream'],
  ['lines', 'application/x-ndjson, application/jsonl, */*;q=0.5'],
]);

/** Builds the request that is passed to the handlers. */
export function buildRequest(
  client: ClientOptions,
  method: string,
  path: string | URL,
  options: AnyCallOptions,
): Result<ClientRequest, RequestError> {
  return tryInternal(() => {
    const { json, as = 'json', signal, timeout = client.timeout ?? 30_000 } = options;
    checkRange('timeout', timeout, 0);
    checkRange('idleTimeout', options.idleTimeout ?? client.idleTimeout ?? 0, 0);
    checkRange('maxBodyBytes', client.maxBodyBytes ?? 0, 0);
    if (signal && !('aborted' in signal)) throw new TypeError('The signal is not an AbortSignal');
    if (json !== undefined && options.body !== undefined)
      throw new TypeError('The json cannot be sent with a body');

    const type = json === undefined ? undefined : 'application/json';
    const defaults = { accept: ACCEPT_HEADERS.get(as), 'content-type': type };
    const callHeaders = mergeHeaders(options.headers);
    const headers = Object.assign(mergeHeaders(defaults, client.headers), callHeaders);
    if (type && /form-(data|urlencoded)/i.test(headers['content-type'] ?? ''))
      headers['content-type'] = type;
    return {
      method: options['~keepsMethodCase'] ? method : method.toUpperCase(),
      url: buildUrl(client, path, options),
      headers: Object.freeze(withoutUndefined(headers)),
      body: json === undefined ? options.body : jsonText(json, client.json),
      signal,
      timeout,
      ...('authorization' in callHeaders && { [OWN_AUTHORIZATION]: true }),
    };
  }, toRequestError);
}

function jsonText(json: unknown, codec: JsonCodec = JSON): string {
  if (isStream(json)) throw new TypeError('The json is a stream: pass it as the body');
  const text = codec.stringify(json);
  if (!text) throw new TypeError('The json cannot be sent');
  // Cast: only an object is serialised as `{}`.
  const tag = text === '{}' ? tagOf(json as object) : 'Object';
  if (tag === 'Object') return text;
  throw new TypeError(
    `The json is a ${tag}, whose content JSON drops: convert it, or pass it as the body`,
  );
}
