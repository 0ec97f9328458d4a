// Routes that need no annotation, on TypeScript 5.9 and later.
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import express from 'express';
import Fastify, { type FastifyTypeProvider } from 'fastify';
import { Hono } from 'hono';
import { validator } from 'hono/validator';
import { Result } from 'twotrack';
import { createResponder, expressRoute, fastifyRoute, honoRoute, nodeRoute } from 'twotrack/http';
import { laterUser, typeOf, user, type User } from '../../types/fixtures.js';

const app = express();
app.get(
  '/users/:id',
  express.json(),
  expressRoute(
    (request, response) => {
      typeOf(request.params).is<{ id: string }>();
      response.cookie('seen', request.params.id);
      return laterUser;
    },
    {
      map: (value) => {
        typeOf(value).is<User>();
      },
      location: (value) => `/users/${value.id}`,
    },
  ),
);
express.Router().get(
  '/:name',
  createResponder({}).expressRoute(({ params }) => Result.ok(params.name), {
    map: (name) => {
      typeOf(name).is<string>();
    },
  }),
);
app.route('/users/:id').get(expressRoute(({ params }) => Result.ok(params.id.length)));
app.use(expressRoute(() => user, { map: (value) => value.name }));
app.get(
  '/users/:id',
  // @ts-expect-error -- the path has no such parameter
  expressRoute(({ params }) => Result.ok(params.name)),
);
app.get(
  '/users/:id',
  // @ts-expect-error -- a bare value is not an outcome
  expressRoute(({ params }) => params.id),
);

const fastify = Fastify();
fastify.get<{ Params: { id: number }; Reply: { 200: User } }>(
  '/users/:id',
  fastifyRoute(
    (request, reply) => {
      typeOf(request.params).is<{ id: number }>();
      reply.header('x-id', request.id);
      return laterUser;
    },
    {
      map: (value) => {
        typeOf(value).is<User>();
      },
    },
  ),
);
fastify.post(
  '/users',
  fastifyRoute(async (request) => {
    typeOf(request.body).is<unknown>();
    return await laterUser;
  }),
);
fastify.get(
  '/version',
  fastifyRoute(function () {
    typeOf(this.version).is<string>();
    return Result.ok(this.version);
  }),
);
fastify.route<{ Body: User }>({
  method: 'POST',
  url: '/users',
  handler: fastifyRoute(({ body }) => Result.ok(body.name)),
});

interface ByExample extends FastifyTypeProvider {
  validator: this['schema'];
}
fastify.withTypeProvider<ByExample>().post(
  '/users',
  { schema: { body: { name: String() } } },
  fastifyRoute(({ body }) => {
    typeOf(body.name).is<string>();
    return user;
  }),
);

const hono = new Hono<{ Variables: { user: User } }>();
hono.get(
  '/users/:id',
  honoRoute(
    (context) => {
      typeOf(context.req.param('id')).is<string>();
      typeOf(context.get('user')).is<User>();
      return laterUser;
    },
    {
      map: (value) => {
        typeOf(value).is<User>();
      },
    },
  ),
);
const paged = validator('query', () => ({ page: 1 }));
hono.get(
  '/users',
  paged,
  honoRoute((context) => {
    typeOf(context.req.valid('query').page).is<number>();
    return user;
  }),
);

/* eslint-disable @typescript-eslint/no-misused-promises -- the listener's promise never rejects */
createServer(
  nodeRoute((request, response) => {
    typeOf(request).is<IncomingMessage>();
    typeOf(response.socket).is<ServerResponse['socket']>();
    return user;
  }),
);
