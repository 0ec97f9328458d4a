import { createServer, type RequestListener, type Server, type ServerResponse } from 'node:http';
import { getRequestListener, type HttpBindings } from '@hono/node-server';
import express from 'express';
import Fastify from 'fastify';
import { Hono, type Context } from 'hono';
import type { StatusCode } from 'hono/utils/http-status';
import type { Result } from 'twotrack';
import type { Responder, ResponseOptions } from 'twotrack/http';
import { sendOnExpress, sendOnFastify, sendOnFetch, sendOnHono, sendOnNode } from './plain.js';

/** Sets a part of the response in the way that is usual for the framework. */
export interface Setters {
  status(status: StatusCode): unknown;
  header(name: string, value: string): unknown;
}

export interface Route {
  /** Without one, the route is written without twotrack: it sends a value and throws an error. */
  responder: Responder | undefined;
  /** It gets the server's own response, to misbehave with. */
  handler: (raw: ServerResponse, set: Setters) => Result<never, unknown>;
  options: ResponseOptions<never>;
  /** What earlier middleware sets, in the way that is usual for the framework. */
  earlier: Record<string, string>;
  /** Sees what the adapter returned to its framework. */
  watch: <T>(returned: T) => T;
}

type Framework = (route: Route) => Server | Promise<Server>;

// The listeners' promises never reject; the specs would fail on one that did.
export const serve = (listener: (...both: Parameters<RequestListener>) => unknown) =>
  createServer((request, response) => void listener(request, response));

function valueOf(result: Result<unknown, unknown>): unknown {
  if (result.isErr) throw result.error;
  return result.value;
}

const settersOf = (raw: ServerResponse): Setters => ({
  status: (status) => (raw.statusCode = status),
  header: (name, value) => raw.setHeader(name, value),
});

const node: Framework = ({ responder, handler, options, earlier, watch }) => {
  const work = (_: object, raw: ServerResponse) => handler(raw, settersOf(raw));
  const route = responder?.nodeRoute(work, options);
  return serve((request, response) => {
    for (const [name, value] of Object.entries(earlier)) response.setHeader(name, value);
    return route
      ? watch(route(request, response))
      : sendOnNode(response, valueOf(work(request, response)));
  });
};

type Adapt<Handler, Outgoing> = (
  responder: Responder,
  work: (outgoing: Outgoing) => Result<never, unknown>,
  options: Route['options'],
) => Handler;

const onExpress =
  (adapt: Adapt<express.RequestHandler, express.Response>): Framework =>
  ({ responder, handler, options, earlier, watch }) => {
    const work = (response: express.Response) => handler(response, response);
    const answer: express.RequestHandler = responder
      ? adapt(responder, work, options)
      : (_request, response) => sendOnExpress(response, valueOf(work(response)));
    // In a router, which rewrites `request.url`.
    const router = express.Router().get('/:id', (...all) => watch(answer(...all)));
    const app = express().disable('x-powered-by').disable('etag').set('env', 'test');
    app.use((_request, response, next) => {
      response.set(earlier);
      next();
    });
    app.use('/things', router).get(/.*/, answer);
    return createServer(app);
  };

const onFastify =
  (adapt: Adapt<Fastify.RouteHandlerMethod, Fastify.FastifyReply>): Framework =>
  async ({ responder, handler, options, earlier, watch }) => {
    const work = (reply: Fastify.FastifyReply) => handler(reply.raw, reply);
    const answer: Fastify.RouteHandlerMethod = responder
      ? adapt(responder, work, options)
      : (_request, reply) => sendOnFastify(reply, valueOf(work(reply)));
    const app = Fastify();
    app.addHook('onRequest', (_request, reply, done) => {
      reply.headers(earlier);
      done();
    });
    // A schema that would strip a problem of all its members, if Fastify were to serialise it.
    const narrow = { type: 'object', properties: { message: { type: 'string' } } };
    const schema = { response: { '4xx': narrow, '5xx': narrow } };
    app.get('/*', { schema }, (...both) => watch(answer.apply(app, both)));
    await app.ready();
    return app.server;
  };

const hono: Framework = ({ responder, handler, options, earlier, watch }) => {
  const app = new Hono<{ Bindings: HttpBindings }>();
  app.use(async (context, next) => {
    for (const [name, value] of Object.entries(earlier)) context.res.headers.set(name, value);
    await next();
  });
  const work = (context: Context<{ Bindings: HttpBindings }>) =>
    handler(context.env.outgoing, context);
  app.get('*', async (context): Promise<Response> => {
    if (!responder) return sendOnHono(context, valueOf(work(context)));
    return watch(responder.honoRoute(() => work(context), options)(context));
  });
  return serve(getRequestListener(app.fetch));
};

const fetchHandler: Framework = ({ responder, handler, options, watch }) => {
  const work = (_request: Request, { outgoing }: HttpBindings) =>
    handler(outgoing, settersOf(outgoing));
  const route = responder?.fetchRoute(work, options);
  return serve(
    getRequestListener((request, bindings) => {
      const both = [request, bindings as HttpBindings] as const;
      return route ? watch(route(...both)) : sendOnFetch(valueOf(work(...both)));
    }),
  );
};

export const frameworks = {
  node,
  express: onExpress((responder, work, options) =>
    responder.expressRoute((_request, response) => work(response), options),
  ),
  fastify: onFastify((responder, work, options) =>
    responder.fastifyRoute((_request, reply) => work(reply), options),
  ),
  hono,
  fetch: fetchHandler,
  'send on Express': onExpress(
    (responder, work, options) => (_request, response) =>
      responder.send(
        response,
        later(() => work(response)),
        options,
      ),
  ),
  'send on Fastify': onFastify(
    (responder, work, options) => (_request, reply) =>
      responder.send(
        reply,
        later(() => work(reply)),
        options,
      ),
  ),
};

export type FrameworkName = keyof typeof frameworks;

// The keys of the literal above.
export const names = Object.keys(frameworks) as FrameworkName[];

/** A fetch handler has no response until it returns one, so nothing can have been set or sent. */
export const namesWithResponse = names.filter((name) => name !== 'fetch');

/** Those that write to the socket, where the others return a `Response`. */
export const namesThatWrite = namesWithResponse.filter((name) => name !== 'hono');

/** `send` takes an outcome, so a throw can reach it only as a rejection. */
const later = <T>(work: () => T) => Promise.resolve().then(work);
