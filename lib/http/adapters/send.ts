import type { OkOf } from '../../core/index.js';
import type { OutcomeLike, ResponseOptions } from '../options.js';
import { answerFastify, type FastifyReplyLike } from './fastify.js';
import { answerNode, type NodeResponseLike } from './node.js';

/**
 * Writes a Result or an Operation to a `node:http`, Express or Fastify response.
 *
 * @example
 * ```ts
 * app.get('/users/:id', (request, response) => send(response, findUser(request.params.id)));
 * ```
 */
export function send<Given extends OutcomeLike>(
  response: NodeResponseLike | FastifyReplyLike,
  outcome: Given,
  options: ResponseOptions<OkOf<Given>> = {},
): Promise<void> {
  return 'setHeader' in response
    ? answerNode(() => outcome, options, response)
    : answerFastify(() => outcome, options, response);
}
