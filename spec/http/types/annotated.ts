// Routes as they are written apart from their app, or on a TypeScript before 5.9.
import { createServer, type IncomingMessage } from 'node:http';
import express, { type Request } from 'express';
import Fastify, { type FastifyRequest } from 'fastify';
import { Hono, type Context } from 'hono';
import { Result } from 'twotrack';
import { expressRoute, fastifyRoute, honoRoute, nodeRoute, send } from 'twotrack/http';
import { laterUser, user } from '../../types/fixtures.js';

const options = { map: (text: string) => text.length };

const app = express();
const byId = expressRoute((request: Request<{ id: string }>) => Result.ok(request.params.id), {
  map: (id) => id.length,
});
app.get('/users/:id', byId);
app.get('/me', (_request, response) => send(response, laterUser, { map: ({ name }) => name }));

const fastify = Fastify();
fastify.get(
  '/users/:id',
  fastifyRoute(
    (request: FastifyRequest<{ Params: { id: string } }>) => Result.ok(request.params.id),
    options,
  ),
);
fastify.get<{ Params: { id: string } }>(
  '/users/:id',
  fastifyRoute((request) => Result.ok(request.params.id), options),
);
fastify.get('/me', (_request, reply) => send(reply, user));

const hono = new Hono();
hono.get(
  '/me',
  honoRoute((context: Context) => Result.ok(context.req.path), options),
);

app.get(
  '/',
  expressRoute(() => user),
);
fastify.get(
  '/',
  fastifyRoute(() => user),
);
hono.get(
  '/',
  honoRoute(() => user),
);

// eslint-disable-next-line @typescript-eslint/no-misused-promises -- the promise never rejects
createServer(nodeRoute((request: IncomingMessage) => Result.ok(request.url)));
