// `twotrack/http`: a Result becomes a response, in any framework.
export { signalOf } from './adapters/disconnect.js';
export { expressErrors, expressRoute } from './adapters/express.js';
export { fastifyErrors, fastifyRoute } from './adapters/fastify.js';
export { fetchRoute } from './adapters/fetch.js';
export type { RouteOptions } from './adapters/handler.js';
export { honoErrors, honoRoute } from './adapters/hono.js';
export { nodeRoute } from './adapters/node.js';
export { send } from './adapters/send.js';
export { toResponse } from './adapters/to-response.js';
export type { FaultsOption, ListedFault } from './contract/listing.js';
export {
  problemResponses,
  type FaultResponse,
  type ProblemResponsesOptions,
} from './contract/responses.js';
export type {
  ErrorContext,
  ErrorMapper,
  OutcomeLike,
  Profile,
  RequestLike,
  ResponseHeaders,
  ResponseOptions,
  ResponseParts,
  SuccessDetails,
} from './options.js';
export { toPlain, type PlainResult } from './plain.js';
export { toProblem, type ProblemBody, type ProblemResponse } from './problem.js';
export { createResponder, type Responder } from './responder.js';

// Declaration files need these names for the type of a route that is defined apart from its app.
export type { FastifyHandler, FastifyReplyLike, FastifyRequestLike } from './adapters/fastify.js';
export type { ListingHandler, ListingOptions, RouteHandler } from './adapters/handler.js';
export type { HonoContextLike } from './adapters/hono.js';
export type { NodeHandler, NodeRequestLike, NodeResponseLike } from './adapters/node.js';
export type { HonoResponse, HonoTypedResponse, SentAsIs } from './adapters/hono-types.js';
