export { expressRoute } from './adapters/express.js';
export { fastifyRoute } from './adapters/fastify.js';
export { fetchRoute } from './adapters/fetch.js';
export { honoRoute } from './adapters/hono.js';
export { nodeRoute } from './adapters/node.js';
export { send } from './adapters/send.js';
export { toResponse } from './adapters/to-response.js';
export type {
  ErrorContext,
  ErrorMapper,
  Profile,
  ResponseHeaders,
  ResponseOptions,
  ResponseParts,
} from './options.js';
export { createResponder, type Responder } from './responder.js';
