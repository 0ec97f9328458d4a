import type { AsyncResult, PlainObject } from '../core/index.js';
import type { FaultOf, RevivableFault } from '../parse/index.js';
import { withoutUndefined } from '../support/without-undefined.js';
import { call } from './call.js';
import type { Client } from './client-types.js';
import type { ClientResponse } from './exchange.js';
import { asListedFault, mergeFaults, type WithFaults } from './listed-faults.js';
import type { AnyCallOptions, ClientOptions, FaultsOption } from './options.js';
import { mergeHeaders } from './request/headers.js';
import { mergeRetry } from './retry.js';

/** The key of a client's `json` option, which generated endpoints read. */
export const CODEC: unique symbol = Symbol.for('twotrack.json');

/** The key that is `true` on a client without a `baseUrl`. The document's server is then used. */
export const HAS_NO_BASE_URL: unique symbol = Symbol.for('twotrack.lacksBase');

/** The key of a function that copies a client without its `faults`, for generated endpoints. */
export const WITHOUT_FAULTS: unique symbol = Symbol.for('twotrack.withoutFaults');

/**
 * Creates a REST client. Its calls return an AsyncResult, and never throw.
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
  return buildClient(options);
}

function buildClient(options: ClientOptions & WithFaults): Client {
  const request = (
    method: string,
    path: string | URL,
    callOptions: AnyCallOptions & WithFaults = {},
  ): AsyncResult<ClientResponse, unknown> => {
    const result = call(options, method, path, callOptions);
    if (!options.faults?.length && !callOptions.faults) return result;
    // Faults are restored last, because the handlers and the retries need the `ResponseError`.
    return result.orElse((error) => asListedFault(error, options, callOptions));
  };
  const methodFor =
    (method: string) =>
    (path: string | URL, callOptions?: AnyCallOptions): AsyncResult<unknown, unknown> =>
      request(method, path, callOptions).map(({ body }) => body);

  // Cast: `Client` derives each body's type from the options that decode it.
  return {
    [CODEC]: options.json,
    [HAS_NO_BASE_URL]: options.baseUrl === undefined,
    [WITHOUT_FAULTS]: options.faults?.length
      ? () => buildClient({ ...options, faults: [] })
      : undefined,
    get: methodFor('GET'),
    post: methodFor('POST'),
    put: methodFor('PUT'),
    patch: methodFor('PATCH'),
    delete: methodFor('DELETE'),
    head: methodFor('HEAD'),
    options: methodFor('OPTIONS'),
    // Copying turns the `headers` getter into a plain property.
    request: (...args: Parameters<typeof request>) =>
      request(...args).map((response) => ({ ...response })),
    extend: (overrides: ClientOptions & WithFaults) =>
      buildClient({
        ...options,
        // The `fetch` option takes precedence over a transport, so a new transport must clear it.
        ...(overrides.transport?.['~send'] !== undefined && { fetch: undefined }),
        ...withoutUndefined(overrides),
        init: { ...options.init, ...overrides.init },
        retry: mergeRetry(options.retry, overrides.retry),
        headers: mergeHeaders(options.headers, overrides.headers),
        handlers: [options, overrides].flatMap(({ handlers = [] }) => handlers),
        faults: mergeFaults(options, overrides),
      }),
  } as Client;
}
