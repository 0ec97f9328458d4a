import type { OkOf } from '../../core/index.js';
import type { OperationSource } from '../../operation/index.js';
import { respond } from '../mapping/respond.js';
import type { OutcomeLike, ResponseOptions } from '../options.js';
import { webResponse } from './web.js';

/**
 * The Web `Response` for a Result or an Operation, or a native promise of it for async input.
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
  const { request } = options;
  const isHead = request?.method === 'HEAD';
  const reply = respond(() => outcome, options, request);
  return 'then' in reply
    ? reply.then((settled) => webResponse(settled, isHead))
    : webResponse(reply, isHead);
}
