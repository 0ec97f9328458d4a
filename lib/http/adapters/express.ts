import { replyToUnhandled } from '../mapping/respond.js';
import type { Profile } from '../options.js';
import { NodeAnswer } from './node-answer.js';
import { nodeRoute, type NodeRequestLike, type NodeResponseLike } from './node.js';

// Express's request and response extend Node's. `next` is never called, so nothing that a handler
// throws can be taken for `next('route')` or `next(undefined)`.

/**
 * Makes an Express route of a handler that returns a Result or an Operation.
 *
 * @example
 * ```ts
 * app.get('/users/:id', expressRoute((request) => findUser(request.params.id)));
 * ```
 */
export const expressRoute: typeof nodeRoute = nodeRoute;

/**
 * Makes Express's error handler, which answers what is thrown outside routes as a route would an Err.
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
  // Express tells an error handler by its four parameters.
  return (error, _request, response, _next) => {
    const answer = new NodeAnswer(response, options);
    return answer.deliver(replyToUnhandled(error, options, answer));
  };
}
