import type { OkOf } from '../../core/index.js';
import { startAsync } from '../../core/internal.js';
import type { OperationSource } from '../../operation/index.js';
import { Exchange } from '../mapping/exchange.js';
import { parsedBodyOf } from '../mapping/reply.js';
import { replyTo } from '../mapping/respond.js';
import type { OutcomeLike, Profile, ResponseOptions } from '../options.js';
import { FastifyExchange } from './fastify-exchange.js';
import type { FastifyReplyLike } from './fastify.js';
import { writeHeaders } from './header-store.js';
import { NodeExchange } from './node-exchange.js';
import type { NodeResponseLike } from './node.js';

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
  const run = (): Promise<void> | undefined => exchangeFor(options, response).run(() => outcome);
  // Rethrown control flow is a rejection on Node's response, and a throw on Fastify's, as in their routes.
  return 'setHeader' in response ? startAsync(run) : Promise.resolve(run());
}

/**
 * Prepares a failure for a framework that sends it itself. Sets the failure's headers on the
 * response, if there is one, and returns its status and body.
 */
export function prepareFailure(
  failed: OperationSource,
  profile: Profile,
  response: NodeResponseLike | FastifyReplyLike | undefined,
): { status: number; body: unknown } {
  const exchange = response && exchangeFor(profile, response);
  const reply = replyTo(failed, exchange ?? new Exchange(profile, undefined));
  if (exchange && !exchange.raw.headersSent)
    writeHeaders(reply, exchange instanceof NodeExchange ? exchange.raw : exchange);
  return { status: reply.status, body: parsedBodyOf(reply) };
}

function exchangeFor(
  options: ResponseOptions<never>,
  response: NodeResponseLike | FastifyReplyLike,
): NodeExchange | FastifyExchange {
  return 'setHeader' in response
    ? new NodeExchange(options, response)
    : new FastifyExchange(options, response);
}
