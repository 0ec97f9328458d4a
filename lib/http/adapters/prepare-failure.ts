import type { OperationSource } from '../../operation/index.js';
import { dataOf } from '../mapping/reply.js';
import { replyTo } from '../mapping/respond.js';
import type { Profile } from '../options.js';
import { FastifyAnswer } from './fastify-answer.js';
import type { FastifyReplyLike } from './fastify.js';
import { NodeAnswer } from './node-answer.js';
import type { NodeResponseLike } from './node.js';

/** For a host that sends a failure by itself: sets its headers on the response, if any, and gives the rest. */
export function prepareFailure(
  failed: OperationSource,
  profile: Profile,
  response: NodeResponseLike | FastifyReplyLike | undefined,
): { status: number; body: unknown } {
  const answer =
    response &&
    ('setHeader' in response
      ? new NodeAnswer(response, profile)
      : new FastifyAnswer(response, profile));
  const reply = replyTo(failed, profile, answer ?? { request: undefined });
  answer?.prepare(reply);
  return { status: reply.status, body: dataOf(reply) };
}
