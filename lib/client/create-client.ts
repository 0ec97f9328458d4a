import type { AsyncResult, PlainObject } from '../core/index.js';
import type { FaultOf, RevivableFault } from '../parse/index.js';
import { withoutUndefined } from '../support/without-undefined.js';
import { call } from './call.js';
import type { Client } from './client-types.js';
import type { ClientResponse } from './exchange.js';
import { asListedFault, faultsOf, type Listing } from './listed-faults.js';
import type { AnyCallOptions, ClientOptions, FaultsOption } from './options.js';
import { mergeHeaders } from './request/headers.js';
import { mergeRetry } from './retry.js';

/** Under this key a client keeps its `json` option, for the endpoints that are called through it. */
export const CODEC: unique symbol = Symbol.for('twotrack.json');

/** Under this key a client says that it has no `baseUrl`, so that a document's server can stand in. */
export const LACKS_BASE: unique symbol = Symbol.for('twotrack.lacksBase');

/** Under this key a client that lists faults makes its twin without them, for those endpoints too. */
export const WITHOUT_FAULTS: unique symbol = Symbol.for('twotrack.withoutFaults');

/**
 * Makes a REST client whose calls give an AsyncResult, and never throw.
 *
 * @example
 * ```ts
 * const api = createClient({ baseUrl: 'https://shop.example/v1', retry: true });
 * const user = await api.get('/users/{id}', { params: { id: 7 }, schema: User });
 * ```
 */
export function createClient<
  Class extends RevivableFault = never,
  GivenHeaders extends PlainObject = PlainObject,
>(options?: ClientOptions<GivenHeaders> & FaultsOption<Class>): Client<FaultOf<Class>>;
export function createClient(options: ClientOptions = {}): Client {
  return clientOf(options);
}

function clientOf(options: ClientOptions & Listing): Client {
  const request = (
    method: string,
    path: string | URL,
    callOptions: AnyCallOptions & Listing = {},
  ): AsyncResult<ClientResponse, unknown> => {
    const answer = call(options, method, path, callOptions);
    // Outside the handlers and the retries, which go by the response.
    return options.faults?.length || callOptions.faults
      ? answer.orElse((error) => asListedFault(error, faultsOf(options, callOptions), callOptions))
      : answer;
  };
  const bodyOf =
    (method: string) =>
    (path: string | URL, callOptions?: AnyCallOptions): AsyncResult<unknown, unknown> =>
      request(method, path, callOptions).map(({ body }) => body);

  // Cast: `Client` derives each body's type from the options that decode it.
  return {
    [CODEC]: options.json,
    [LACKS_BASE]: options.baseUrl === undefined,
    [WITHOUT_FAULTS]: options.faults?.length
      ? () => clientOf({ ...options, faults: [] })
      : undefined,
    get: bodyOf('GET'),
    post: bodyOf('POST'),
    put: bodyOf('PUT'),
    patch: bodyOf('PATCH'),
    delete: bodyOf('DELETE'),
    head: bodyOf('HEAD'),
    options: bodyOf('OPTIONS'),
    // The copy has the headers as plain data.
    request: (...given: Parameters<typeof request>) =>
      request(...given).map((response) => ({ ...response })),
    extend: (more: ClientOptions & Listing) =>
      clientOf({
        ...options,
        // A `fetch` beats a transport, unless the transport is the newer.
        ...(more.transport?.['~send'] !== undefined && { fetch: undefined }),
        ...withoutUndefined(more),
        init: { ...options.init, ...more.init },
        retry: mergeRetry(options.retry, more.retry),
        headers: mergeHeaders(options.headers, more.headers),
        handlers: [options, more].flatMap(({ handlers = [] }) => handlers),
        faults: faultsOf(options, more),
      }),
  } as Client;
}
