import type { AsyncResult } from '../core/index.js';
import { withoutUndefined } from '../support/without-undefined.js';
import { call } from './call.js';
import type { Client } from './client-types.js';
import type { Next } from './exchange.js';
import type { CallOptions, ClientOptions } from './options.js';
import { mergeHeaders } from './request/headers.js';

/** Under this key a client keeps its `json` option, for the endpoints that are called through it. */
export const CODEC: unique symbol = Symbol.for('twotrack.json');

/**
 * Makes a REST client whose calls give an AsyncResult, and never throw.
 *
 * @example
 * ```ts
 * const api = createClient({ baseUrl: 'https://shop.example/v1', retry: true });
 * const user = await api.get('/users/{id}', { params: { id: 7 }, schema: User });
 * ```
 */
export function createClient(options: ClientOptions = {}): Client {
  const request = (method: string, path: string, callOptions?: CallOptions): ReturnType<Next> =>
    call(options, method, path, callOptions);
  const bodyOf =
    (method: string) =>
    (path: string, callOptions?: CallOptions): AsyncResult<unknown, unknown> =>
      request(method, path, callOptions).map(({ body }) => body);

  // Cast: `Client` derives each body's type from the options that decode it.
  return {
    [CODEC]: options.json,
    get: bodyOf('GET'),
    post: bodyOf('POST'),
    put: bodyOf('PUT'),
    patch: bodyOf('PATCH'),
    delete: bodyOf('DELETE'),
    head: bodyOf('HEAD'),
    options: bodyOf('OPTIONS'),
    request,
    extend: (more: ClientOptions) =>
      createClient({
        ...options,
        ...withoutUndefined(more),
        headers: mergeHeaders(options.headers, more.headers),
        handlers: [options, more].flatMap(({ handlers = [] }) => handlers),
      }),
  } as Client;
}
