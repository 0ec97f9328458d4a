import type { Profile } from '../options.js';
import { NodeExchange } from './node-exchange.js';
import { nodeRoute, type NodeRequestLike, type NodeResponseLike } from './node.js';

// Express's request and response extend Node's. `next` is never called, so nothing that a handler
// throws can be mistaken for `next('route')` or `next(undefined)`.

/**
 * Makes an Express route from a handler that returns a Result or an Operation.
 *
 * @example
 * ```ts
 * app.get('/users/:id', expressRoute((request) => findUser(request.params.id)));
 * ```
 */
export const expressRoute: typeof nodeRoute = nodeRoute;

/**
 * Makes Express's error handler. It sends an error thrown outside a route as a route sends an Err.
 *
 * @example
 * ```ts
 * app.use(expressErrors());
 * ```
 */
export function expressErrors(
  options: Profile = {},
): (
  error: unknown,
  request: NodeRequestLike,
  response: NodeResponseLike,
  next: unknown,
) => Promise<void> {
  // Express recognises an error handler by its four parameters.
  return (error, _request, response, _next) =>
    Promise.resolve(new NodeExchange(options, response).sendUnhandled(error));
}
