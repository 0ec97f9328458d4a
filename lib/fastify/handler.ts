import type {
  FastifyBaseLogger,
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  FastifySchema,
  FastifyTypeProvider,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerBase,
  RouteGenericInterface,
} from 'fastify';

/**
 * Resolves to `Default` while the compiler has inferred nothing for `Inferred`. A type that holds an
 * uninferred parameter does not reach a nested generic call, such as `AsyncResult.fn(…)`.
 */
export type OrDefault<Inferred, Default> = [Inferred] extends [never] ? Default : Inferred;

/**
 * A route's handler or a guard's check. Its parameters are built from Fastify's own type parameters,
 * since a request that is inferred whole is fixed before the compiler has read the route's schema.
 */
export type Handler<
  Returned,
  Route extends RouteGenericInterface,
  Schema extends FastifySchema,
  Provider extends FastifyTypeProvider,
  Config,
  Logger extends FastifyBaseLogger,
  Server extends RawServerBase,
  RawRequest extends RawRequestDefaultExpression<Server>,
  RawReply extends RawReplyDefaultExpression<Server>,
> = (
  this: FastifyInstance<Server, RawRequest, RawReply, Logger, Provider>,
  request: FastifyRequest<
    OrDefault<Route, RouteGenericInterface>,
    Server,
    RawRequest,
    OrDefault<Schema, FastifySchema>,
    Provider,
    OrDefault<Config, unknown>,
    Logger
  >,
  reply: FastifyReply<
    OrDefault<Route, RouteGenericInterface>,
    Server,
    RawRequest,
    RawReply,
    OrDefault<Config, unknown>,
    OrDefault<Schema, FastifySchema>,
    Provider
  >,
) => Returned;
