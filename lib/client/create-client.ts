import type { AsyncResult } from '../core/index.js';
import { call } from './call.js';
import type { Client } from './client-types.js';
import type { CallOptions, ClientOptions } from './options.js';
import { mergeHeaders } from './request/headers.js';

/**
 * Makes a REST client whose calls give an AsyncResult, and never throw.
 *
 * @example
 * ```ts
 * const api = createClient({ baseUrl: 'https://shop.example/v1', retry: true });
 * const user = await api.get('/users/{id}', { params: { id: 7 }, schema: User });
 * ```
 */
export function createClient(client: ClientOptions = {}): Client {
  const bodyOf =
    (method: string) =>
    (path: string, options?: CallOptions): AsyncResult<unknown, unknown> =>
      call(client, method, path, options).map(({ body }) => body);

  // Cast: `Client` derives each body's type from the options that decode it.
  return {
    get: bodyOf('GET'),
    post: bodyOf('POST'),
    put: bodyOf('PUT'),
    patch: bodyOf('PATCH'),
    delete: bodyOf('DELETE'),
    head: bodyOf('HEAD'),
    options: bodyOf('OPTIONS'),
    request: (method: string, path: string, options?: CallOptions) =>
      call(client, method, path, options),
    extend: (more: ClientOptions) =>
      createClient({
        ...client,
        ...Object.fromEntries(Object.entries(more).filter(([, option]) => option !== undefined)),
        headers: mergeHeaders(client.headers, more.headers),
        handlers: [client, more].flatMap(({ handlers = [] }) => handlers),
      }),
  } as Client;
}
