import { fastifyRule } from '../mapping/unhandled-errors.js';
import type { OutcomeLike, Profile, ResponseOptions } from '../options.js';
import { withContract } from './fastify-contract.js';
import { FastifyExchange } from './fastify-exchange.js';
import type { ListingHandler, ListingOptions, RouteHandler } from './handler.js';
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

/** The handler of a Fastify route, whose `this` is the app. */
export type FastifyHandler<Incoming, Outgoing, Returned, Faults, Read> = ListingHandler<
  RouteHandler<
    Incoming,
    FastifyRequestLike,
    [reply: Outgoing],
    Returned,
    // For a handler without parameters `Incoming` is its constraint, and `never` accepts any `this`.
    Incoming extends { readonly server: infer App } ? App : never
  >,
  Incoming,
  FastifyRequestLike,
  Faults,
  Read
>;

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
  const Faults extends object,
  Read,
>(
  handler: FastifyHandler<Incoming, Outgoing, Returned, Faults, Read>,
  options?: ListingOptions<Returned, Faults>,
): (request: Incoming, reply: Outgoing) => Promise<void>;
// A default would keep the framework's types from reaching the handler, so it needs an overload.
/** With explicit type arguments, those for `faults` may be left out. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- they differ in their defaults
export function fastifyRoute<
  Incoming extends FastifyRequestLike,
  Outgoing extends FastifyReplyLike,
  Returned extends OutcomeLike,
  const Faults extends object = object,
  Read = unknown,
>(
  handler: FastifyHandler<Incoming, Outgoing, Returned, Faults, Read>,
  options?: ListingOptions<Returned, Faults>,
): (request: Incoming, reply: Outgoing) => Promise<void>;
export function fastifyRoute(
  handler: (request: FastifyRequestLike, reply: FastifyReplyLike) => unknown,
  options: ResponseOptions<never> = {},
): (request: FastifyRequestLike, reply: FastifyReplyLike) => Promise<void> {
  return withContract(function (this: unknown, request, reply) {
    const exchange = new FastifyExchange(options, reply);
    return exchange.run(() => handler.call(this, request, reply)) ?? finished;
  }, options);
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
  return withContract((error, _request, reply) => {
    void new FastifyExchange(options, reply).sendUnhandled(error, fastifyRule);
  }, options);
}
