import { fastifyRule } from '../mapping/unhandled-errors.js';
import type { OutcomeLike, Profile, ResponseOptions } from '../options.js';
import { FastifyExchange } from './fastify-exchange.js';
import type { RouteHandler, RouteOptions } from './handler.js';
import type { NodeRequestLike, NodeResponseLike } from './node.js';

/** The members of a Fastify request that twotrack reads. */
export interface FastifyRequestLike {
  /** Node's request. */
  readonly raw: NodeRequestLike;
}

/** The members that identify a Fastify reply, whatever statuses and payloads its route declares. */
export interface FastifyReplyLike {
  /** Node's response. */
  readonly raw: Pick<NodeResponseLike, 'headersSent' | 'writableEnded' | 'destroyed' | 'destroy'>;
  /** The request that this reply belongs to. */
  readonly request: FastifyRequestLike;
  /** Whether the reply has been sent or hijacked. */
  readonly sent: boolean;
}

const finished = /* @__PURE__ */ Promise.resolve();

/**
 * Makes a Fastify route from a handler that returns a Result or an Operation.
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
    // For a handler without parameters `Incoming` is its constraint, and `never` accepts any `this`.
    Incoming extends { readonly server: infer App } ? App : never
  >,
  options?: RouteOptions<Returned>,
): (request: Incoming, reply: Outgoing) => Promise<void>;
export function fastifyRoute(
  handler: (request: FastifyRequestLike, reply: FastifyReplyLike) => unknown,
  options: ResponseOptions<never> = {},
): (request: FastifyRequestLike, reply: FastifyReplyLike) => Promise<void> {
  return function (this: unknown, request, reply) {
    const exchange = new FastifyExchange(options, reply);
    return exchange.run(() => handler.call(this, request, reply)) ?? finished;
  };
}

/**
 * Makes Fastify's error handler. It sends an error thrown outside a route as a problem, with the
 * status and headers that Fastify alone would send.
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
    void new FastifyExchange(options, reply).sendUnhandled(error, fastifyRule);
  };
}
