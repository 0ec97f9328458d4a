import { respond } from '../mapping/respond.js';
import type { OutcomeLike } from '../options.js';
import type { RouteOptions } from './handler.js';
import { checkClient, webResponse } from './web.js';

/**
 * Makes a fetch handler, from a Web `Request` and whatever else the platform passes to a `Response`.
 *
 * @example
 * ```ts
 * export default { fetch: fetchRoute((request) => findPage(request.url)) };
 * ```
 */
export function fetchRoute<
  Returned extends OutcomeLike,
  Incoming extends Request = Request,
  Rest extends unknown[] = [],
>(
  handler: (request: Incoming, ...rest: Rest) => Returned,
  options: RouteOptions<Returned> = {},
): (request: Incoming, ...rest: Rest) => Promise<Response> {
  return async function (this: unknown, request, ...rest) {
    const host = { request };
    const reply = await respond(() => handler.call(this, request, ...rest), options, host);
    checkClient(reply, options, host, request);
    return webResponse(reply, options, host, request.method);
  };
}
