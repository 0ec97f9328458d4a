import type { OkOf } from '../../core/index.js';
import type { OperationSource } from '../../operation/index.js';
import { Exchange } from '../mapping/exchange.js';
import { respond } from '../mapping/respond.js';
import type { OutcomeLike, ResponseOptions } from '../options.js';
import { webResponse } from './web-exchange.js';

/**
 * Returns the Web `Response` for a Result or an Operation, or a native promise of it for async input.
 *
 * @example
 * ```ts
 * toResponse(createUser(form), { location: (user) => `/users/${user.id}`, request });
 * ```
 */
export function toResponse<Given extends OutcomeLike>(
  outcome: Given,
  options?: ResponseOptions<OkOf<Given>>,
): Given extends OperationSource ? Response : Promise<Response>;
export function toResponse(
  outcome: OutcomeLike,
  options: ResponseOptions<never> = {},
): Response | Promise<Response> {
  const exchange = new Exchange(options, options.request);
  return respond(
    () => outcome,
    exchange,
    (reply) => webResponse(reply, exchange),
  );
}
