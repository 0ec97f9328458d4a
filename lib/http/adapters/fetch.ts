import type { OutcomeLike } from '../options.js';
import type { ListingOptions } from './handler.js';
import { WebExchange } from './web-exchange.js';

/**
 * Makes a fetch handler from a handler that returns a Result or an Operation. The handler receives
 * the Web `Request` and the platform's other arguments.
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
  const Faults extends object = object,
>(
  handler: (request: Incoming, ...rest: Rest) => Returned,
  options: ListingOptions<Returned, Faults> = {},
): (request: Incoming, ...rest: Rest) => Promise<Response> {
  return async function (this: unknown, request, ...rest) {
    return new WebExchange(options, request).run(() => handler.call(this, request, ...rest));
  };
}
