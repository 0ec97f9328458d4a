import { createServer, type RequestListener, type Server, type ServerResponse } from 'node:http';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import type { Result } from 'twotrack';
import type { Responder, ResponseOptions } from 'twotrack/http';

export interface Route {
  responder: Responder;
  /** It gets the server's own response, to misbehave with. */
  handler: (raw: ServerResponse) => Result<never, unknown>;
  options: ResponseOptions<never>;
  /** What earlier middleware sets, in the way that is usual for the framework. */
  earlier: Record<string, string>;
  /** Sees what the adapter returned to its framework. */
  watch: <T>(returned: T) => T;
}

type Framework = (route: Route) => Server | Promise<Server>;

// The listeners' promises never reject; the specs would fail on one that did.
const serve = (listener: (...both: Parameters<RequestListener>) => unknown) =>
  createServer((request, response) => void listener(request, response));

const node: Framework = ({ responder, handler, options, earlier, watch }) => {
  const route = responder.nodeRoute((_: object, raw: ServerResponse) => handler(raw), options);
  return serve((request, response) => {
    for (const [name, value] of Object.entries(earlier)) response.setHeader(name, value);
    return watch(route(request, response));
  });
};

const onExpress =
  (routeOf: (route: Route) => express.RequestHandler): Framework =>
  (route) => {
    const answer = routeOf(route);
    // In a router, which rewrites `request.url`.
    const router = express.Router().get('/:id', (...all) => route.watch(answer(...all)));
    const app = express().disable('x-powered-by').disable('etag');
    app.use((_request, response, next) => {
      response.set(route.earlier);
      next();
    });
    return createServer(app.use('/things', router));
  };

const onFastify =
  (routeOf: (route: Route) => Fastify.RouteHandlerMethod): Framework =>
  async (route) => {
    const answer = routeOf(route);
    const app = Fastify();
    app.addHook('onRequest', (_request, reply, done) => {
      reply.headers(route.earlier);
      done();
    });
    // A schema that would strip a problem of all its members, if Fastify were to serialise it.
    const narrow = { type: 'object', properties: { message: { type: 'string' } } };
    const schema = { response: { '4xx': narrow, '5xx': narrow } };
    app.get('/things/:id', { schema }, (...both) => route.watch(answer.apply(app, both)));
    await app.ready();
    return app.server;
  };

const hono: Framework = ({ responder, handler, options, earlier, watch }) => {
  const app = new Hono<{ Bindings: HttpBindings }>();
  app.use(async (context, next) => {
    for (const [name, value] of Object.entries(earlier)) context.res.headers.set(name, value);
    await next();
  });
  app.get('/things/:id', (context) =>
    watch(responder.honoRoute(() => handler(context.env.outgoing), options)(context)),
  );
  return serve(getRequestListener(app.fetch));
};

const fetchHandler: Framework = ({ responder, handler, options, watch }) => {
  const route = responder.fetchRoute(
    (_request: Request, { outgoing }: HttpBindings) => handler(outgoing),
    options,
  );
  return serve(
    getRequestListener((request, bindings) => watch(route(request, bindings as HttpBindings))),
  );
};

export const frameworks = {
  node,
  express: onExpress(({ responder, handler, options }) =>
    responder.expressRoute((_request, response) => handler(response), options),
  ),
  fastify: onFastify(({ responder, handler, options }) =>
    responder.fastifyRoute((_request, reply) => handler(reply.raw), options),
  ),
  hono,
  fetch: fetchHandler,
  'send on Express': onExpress(
    ({ responder, handler, options }) =>
      (_request, response) =>
        responder.send(response, later(handler, response), options),
  ),
  'send on Fastify': onFastify(
    ({ responder, handler, options }) =>
      (_request, reply) =>
        responder.send(reply, later(handler, reply.raw), options),
  ),
};

export type FrameworkName = keyof typeof frameworks;

// The keys of the literal above.
export const names = Object.keys(frameworks) as FrameworkName[];

/** `send` takes an outcome, so a throw can reach it only as a rejection. */
const later = (handler: Route['handler'], raw: ServerResponse) =>
  Promise.resolve(raw).then(handler);
