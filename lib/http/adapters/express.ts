import { nodeRoute } from './node.js';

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
