// Programs that wrap, implement and spread the route adapters and their options.
import { NotFoundError, Result } from 'twotrack';
import {
  createResponder,
  expressRoute,
  fastifyRoute,
  fetchRoute,
  honoRoute,
  nodeRoute,
  type FastifyReplyLike,
  type FastifyRequestLike,
  type HonoContextLike,
  type HonoResponse,
  type NodeRequestLike,
  type NodeResponseLike,
  type OutcomeLike,
  type Responder,
  type ResponseOptions,
  type RouteOptions,
} from 'twotrack/http';

type Found = Result<{ id: number }, NotFoundError>;
const find = (): Found => Result.okIf(true, { id: 1 }, new NotFoundError());

// A wrapper that is generic in the handler's outcome passes its options on.
export function audited<Returned extends OutcomeLike>(
  handler: () => Returned,
  options?: RouteOptions<Returned>,
) {
  return {
    node: nodeRoute<NodeRequestLike, NodeResponseLike, Returned>(handler, options),
    express: expressRoute(handler, { ...options, status: 202 }),
    fastify: fastifyRoute(handler, options),
    fetch: fetchRoute(handler, options),
    hono: honoRoute(handler, options),
  };
}

// A wrapper takes its parameters' types from the adapter.
const base = createResponder({});
export const responder: Responder = {
  ...base,
  nodeRoute: (handler, options) => base.nodeRoute(handler, options),
  expressRoute: (handler, options) => base.expressRoute(handler, { ...options, status: 202 }),
  fastifyRoute: (handler, options) => base.fastifyRoute(handler, { status: 202, ...options }),
  fetchRoute: (...args) => base.fetchRoute(...args),
};

// An implementation spells the signature out.
export const own: typeof fetchRoute = <
  Returned extends OutcomeLike,
  Incoming extends Request = Request,
  Rest extends unknown[] = [],
>(
  handler: (request: Incoming, ...rest: Rest) => Returned,
  options: RouteOptions<Returned> = {},
) => fetchRoute(handler, options);

// Every type argument is given.
export const explicit = [
  fetchRoute<Found>(find),
  fetchRoute<Found, Request, [env: object]>(find, { status: 202 }),
  fastifyRoute<FastifyRequestLike, FastifyReplyLike, Found>(find),
];
export const plain: (
  context: HonoContextLike,
) => Promise<HonoResponse<{ id: number }, NotFoundError>> = honoRoute<HonoContextLike, Found>(find);
export const mapped: (context: HonoContextLike) => Promise<HonoResponse<number, NotFoundError>> =
  honoRoute<HonoContextLike, Found, number>(find, { map: ({ id }) => id });

// The options are read off an adapter, kept in a variable, and extended.
type Options = NonNullable<Parameters<typeof fetchRoute>[1]>;
export const defaults: Options = { status: 202 };
export const response: ResponseOptions<never> = defaults;
export const withDefaults = (options: Parameters<typeof fetchRoute>[1]) =>
  fetchRoute(find, options);
export const withShared = (options: RouteOptions<OutcomeLike>) => fetchRoute(find, options);
export const withRequired = (options: Options) => fetchRoute(find, options);
export const onNode = (options: NonNullable<Parameters<typeof nodeRoute>[1]>) =>
  nodeRoute(find, options);
export const passOn = (...args: Parameters<typeof nodeRoute>) => nodeRoute(...args);

interface Labelled extends RouteOptions<Found> {
  readonly label: string;
}
export const labelled = (options: Labelled) => nodeRoute(find, options);
