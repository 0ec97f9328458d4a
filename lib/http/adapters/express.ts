import { expressRule } from '../mapping/unhandled-errors.js';
import type { Profile } from '../options.js';
import { NodeExchange } from './node-exchange.js';
import { nodeRoute, type NodeRequestLike, type NodeResponseLike } from './node.js';

/**
 * Makes an Express route from a handler that returns a Result or an Operation.
 *
 * @example
 * ```ts
 * app.get('/users/:id', expressRoute((request) => findUser(request.params.id)));
 * ```
 */
export const expressRoute: typeof nodeRoute = (handler, options) => {
  // Express's request and response extend Node's.
  const route = nodeRoute(handler, options);
  return function (this: unknown, request, response, next?: (error: unknown) => void) {
    const sent = route.call(this, request, response);
    // Only rethrown control flow rejects. Express 5 would pass it on, but Express 4 ignores a rejection.
    return typeof next === 'function'
      ? sent.catch((thrown: unknown) => {
          next(thrown || new Error('Rejected promise'));
        })
      : sent;
  };
};

/**
 * Makes Express's error handler. It sends an error thrown outside a route as a problem, with the
 * status and headers that Express alone would send.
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
    Promise.resolve(new NodeExchange(options, response).sendUnhandled(error, expressRule));
}
