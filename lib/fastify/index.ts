// `twotrack/fastify`: routes and guards in Fastify's own types. Fastify is not loaded at run time.
export { documentFaults, type DocumentedRoute } from './document.js';
export { fastifyErrors, type FastifyErrorContext, type FastifyProfile } from './errors.js';
export { fastifyGuard, type FastifyGuard } from './guard.js';
export { createResponder, type FastifyResponder } from './responder.js';
export { fastifyRoute, type FastifyRouteAdapter } from './route.js';
