// An app on each framework, with our error handler or with the framework's own.
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { afterEach, beforeEach, jest } from '@jest/globals';
import express from 'express';
import Fastify from 'fastify';
import { Hono, type MiddlewareHandler } from 'hono';
import { validator } from 'hono/validator';
import { createResponder, type Profile, type Responder } from 'twotrack/http';
import { listen, listenOnFastify, type Asking } from './harness.js';
import { serve, type Setters } from './servers.js';

/** An app that runs `middleware`, reads a JSON body, and answers at `/things/:id`. */
type App = (
  responder: Responder | undefined,
  middleware: (set: Pick<Setters, 'status'>) => void,
) => ReturnType<typeof listen>;

export const asJson = { 'content-type': 'application/json' };
const earlier = { 'access-control-allow-origin': '*', 'cache-control': 'max-age=60', etag: '"1"' };

export function onExpress(responder: Responder | undefined, ...before: express.RequestHandler[]) {
  const app = express().disable('x-powered-by').set('env', 'test');
  app.use(...before, express.json());
  app.post('/things/:id', (_request, response) => response.json('fine'));
  if (responder) app.use(responder.expressErrors());
  return listen(createServer(app));
}

export function onFastify(
  responder: Responder | undefined,
  app: Fastify.FastifyInstance,
  schema = {},
) {
  if (responder) app.setErrorHandler(responder.fastifyErrors());
  return listenOnFastify(app.post('/things/:id', { schema }, () => 'fine'));
}

export function onHono(responder: Responder | undefined, middleware: MiddlewareHandler) {
  const app = new Hono().use(middleware);
  if (responder) app.onError(responder.honoErrors());
  app.post(
    '/things/:id',
    validator('json', () => ({})),
    (context) => context.json('fine', 200, earlier),
  );
  return listen(serve(getRequestListener(app.fetch)));
}

export const apps: [string, App][] = [
  [
    'expressErrors',
    (responder, middleware) =>
      onExpress(responder, (_request, response, next) => {
        response.set(earlier);
        middleware(response);
        next();
      }),
  ],
  [
    'fastifyErrors',
    (responder, middleware) =>
      onFastify(
        responder,
        Fastify().addHook('onRequest', (_request, reply, done) => {
          reply.headers(earlier);
          middleware(reply);
          done();
        }),
      ),
  ],
  [
    'honoErrors',
    (responder, middleware) =>
      onHono(responder, async (context, next) => {
        for (const [name, value] of Object.entries(earlier)) context.header(name, value);
        middleware(context);
        await next();
      }),
  ],
  [
    'honoErrors, after the route has answered',
    (responder, middleware) =>
      onHono(responder, async (context, next) => {
        await next();
        middleware(context);
      }),
  ],
];

export const errorWith = (fields: object) => Object.assign(new Error('secret'), fields);

export interface Case extends Asking {
  profile?: Profile;
  /** How many requests go before the one whose answer counts. */
  warmUp?: number;
}

/** The answers of an app with our error handler and with the framework's own. */
export async function askBoth(
  app: (responder: Responder | undefined) => ReturnType<typeof listen>,
  { profile, warmUp = 0, ...asking }: Case = {},
) {
  const reported: unknown[] = [];
  const answerOf = async (responder?: Responder) => {
    const { ask } = await app(responder);
    const post = () => ask('POST', { headers: asJson, body: '{}', ...asking });
    for (let count = 0; count < warmUp; count++) await post();
    return post();
  };
  const ours = await answerOf(
    createResponder({ ...profile, onError: (error) => reported.push(error) }),
  );
  return { ours, plain: await answerOf(), reported };
}

// Hono's default handler logs.
beforeEach(() => void jest.spyOn(console, 'error').mockImplementation(() => undefined));
afterEach(() => void jest.restoreAllMocks());
