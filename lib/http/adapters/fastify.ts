import { replyToUnhandled, respond } from '../mapping/respond.js';
import type { OutcomeLike, Profile, ResponseOptions } from '../options.js';
import { FastifyAnswer } from './fastify-answer.js';
import type { RouteHandler, RouteOptions } from './handler.js';
import type { NodeRequestLike, NodeResponseLike } from './node.js';

/** What is read of a Fastify request. */
export interface FastifyRequestLike {
  /** Node's request. */
  readonly raw: NodeRequestLike;
}

/** What tells a Fastify reply, whatever its route's generics say of statuses and payloads. */
export interface FastifyReplyLike {
  /** Node's response. */
  readonly raw: Pick<NodeResponseLike, 'headersSent' | 'writableEnded' | 'destroyed' | 'destroy'>;
  /** The request that it answers. */
  readonly request: FastifyRequestLike;
  /** Whether it has been sent or hijacked. */
  readonly sent: boolean;
}

const finished = /* @__PURE__ */ Promise.resolve();

/**
 * Makes a Fastify route of a handler that returns a Result or an Operation.
 *
 * @example
 * ```ts
 * app.get<{ Params: { id: string } }>('/users/:id', fastifyRoute(({ params }) => findUser(params.id)));
 * ```
 */
export function fastifyRoute<
  Incoming extends FastifyRequestLike,
  Outgoing extends FastifyReplyLike,
  Returned extends OutcomeLike,
>(
  handler: RouteHandler<
    Incoming,
    FastifyRequestLike,
    [reply: Outgoing],
    Returned,
    // For a handler without parameters `Incoming` ends as its constraint; `never` lets its `this` pass.
    Incoming extends { readonly server: infer App } ? App : never
  >,
  options?: RouteOptions<Returned>,
): (request: Incoming, reply: Outgoing) => Promise<void>;
export function fastifyRoute(
  handler: (request: FastifyRequestLike, reply: FastifyReplyLike) => unknown,
  options: ResponseOptions<never> = {},
): (request: FastifyRequestLike, reply: FastifyReplyLike) => Promise<void> {
  return function (this: unknown, request, reply) {
    return answerFastify(() => handler.call(this, request, reply), options, reply);
  };
}

/**
 * Makes Fastify's error handler, which answers what is thrown outside routes as a route would an Err.
 *
 * @example
 * ```ts
 * app.setErrorHandler(fastifyErrors());
 * ```
 */
export function fastifyErrors(
  options: Profile = {},
): (error: unknown, request: FastifyRequestLike, reply: FastifyReplyLike) => void {
  return (error, _request, reply) => {
    const answer = new FastifyAnswer(reply, options);
    void answer.deliver(replyToUnhandled(error, options, answer));
  };
}

export function answerFastify(
  work: () => unknown,
  options: ResponseOptions<never>,
  fastifyReply: FastifyReplyLike,
): Promise<void> {
  const answer = new FastifyAnswer(fastifyReply, options);
  const reply = respond(work, options, answer);
  return 'then' in reply
    ? reply.then((settled) => answer.deliver(settled))
    : (answer.deliver(reply) ?? finished);
}
