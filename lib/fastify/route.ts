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
  RawServerDefault,
  RouteGenericInterface,
} from 'fastify';
import type { Carrier, Maybe, OkOf } from '../core/index.js';
import {
  fastifyRoute as route,
  type FastifyReplyLike,
  type FaultsOption,
  type OutcomeLike,
  type Profile,
  type ResponseOptions,
  type RouteOptions,
  type SentAsIs,
} from '../http/index.js';
import type { FastifyErrorContext } from './errors.js';
import type { Handler, OrDefault } from './handler.js';

/** Makes the compiler infer `Names` as the names of the options that were given. */
export type Given<Names extends PropertyKey> = { readonly [Name in Names]?: unknown };

/** What a value is serialised as. Content, and a reply that the handler sent, meet no schema. */
type Serialised<Value> = Value extends SentAsIs | FastifyReplyLike
  ? never
  : Value extends Maybe<unknown>
    ? Value extends { readonly isSome: true; readonly value: infer Present }
      ? Serialised<Present>
      : null
    : Value;

/** The body that Fastify checks against the response schema; `void` if an option replaces it. */
type Body<Value, Mapped, Names> = [Names & ('format' | 'envelope' | 'onValue')] extends [never]
  ? Serialised<'map' extends Names ? Mapped : Value>
  : // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- every route may return it
    void;

/** The handler's value. After an error in `faults` it is not inferred, and must not cause a second error. */
type ValueOf<Returned, Names> = [OutcomeLike, 'faults'] extends [Returned, Names]
  ? never
  : OkOf<Returned>;

/** Accepts any outcome, and keeps the literals in its value as narrow as the response schema needs. */
type Hint<
  Route extends RouteGenericInterface,
  Schema extends FastifySchema,
  Provider extends FastifyTypeProvider,
> = Carrier<
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- the value of `Result.ok()`
  | void
  | Parameters<
      FastifyReply<
        OrDefault<Route, RouteGenericInterface>,
        RawServerDefault,
        RawRequestDefaultExpression,
        RawReplyDefaultExpression,
        unknown,
        OrDefault<Schema, FastifySchema>,
        Provider
      >['send']
    >[0]
>;

/** The type of {@link fastifyRoute}. `ProfileNames` are the options that a profile has set. */
export type FastifyRouteAdapter<ProfileNames extends keyof Profile = never> = <
  Returned extends OutcomeLike,
  Mapped,
  Route extends RouteGenericInterface,
  Schema extends FastifySchema,
  Provider extends FastifyTypeProvider,
  Config,
  Logger extends FastifyBaseLogger,
  Server extends RawServerBase = RawServerDefault,
  RawRequest extends RawRequestDefaultExpression<Server> = RawRequestDefaultExpression<Server>,
  RawReply extends RawReplyDefaultExpression<Server> = RawReplyDefaultExpression<Server>,
  Names extends keyof ResponseOptions | 'faults' = never,
  const Faults extends object = object,
>(
  handler: Handler<
    Returned & Hint<Route, Schema, Provider>,
    Route,
    Schema,
    Provider,
    Config,
    Logger,
    Server,
    RawRequest,
    RawReply
  >,
  options?: RouteOptions<Returned, Mapped, FastifyErrorContext> &
    FaultsOption<Returned, Faults> &
    Given<Names>,
) => (
  this: FastifyInstance<Server, RawRequest, RawReply, Logger, Provider>,
  request: FastifyRequest<Route, Server, RawRequest, Schema, Provider, Config, Logger>,
  reply: FastifyReply<Route, Server, RawRequest, RawReply, Config, Schema, Provider>,
) => Promise<NoInfer<Body<ValueOf<Returned, Names>, Mapped, Names | ProfileNames>>>;

/**
 * Makes a Fastify route from a handler that returns a Result or an Operation. The request has the
 * types of the route's schema, and the compiler checks the value against the response schema.
 *
 * @example
 * ```ts
 * app.get<{ Params: { id: string } }>('/members/:id', fastifyRoute(({ params }) => findUser(params.id)));
 * ```
 */
// Cast: the route sends the body itself. Its promise names the body only so that Fastify checks it.
export const fastifyRoute = route as unknown as FastifyRouteAdapter;
