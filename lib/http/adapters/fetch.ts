import { report, respond } from '../mapping/respond.js';
import type { OutcomeLike } from '../options.js';
import { clientGone } from './delivery.js';
import type { RouteOptions } from './handler.js';
import { webResponse } from './web.js';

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
  return async (request, ...rest) => {
    const reply = await respond(() => handler(request, ...rest), options, request);
    if (request.signal.aborted) report(clientGone(reply), options, request);
    return webResponse(reply, request.method === 'HEAD');
  };
}
