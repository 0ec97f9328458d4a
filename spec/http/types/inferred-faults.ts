// With `faults`, routes still need no annotation, on TypeScript 6 and later.
import { createServer, type IncomingMessage } from 'node:http';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { ConflictError, NotFoundError, type AsyncResult } from 'twotrack';
import { createResponder, expressRoute, fastifyRoute, honoRoute, nodeRoute } from 'twotrack/http';
import { typeOf, type User } from '../../types/fixtures.js';

declare function find(id: string): AsyncResult<User, NotFoundError | ConflictError>;
const faults = [NotFoundError, ConflictError];

const app = express();
app.get(
  '/users/:id',
  expressRoute(
    (request, response) => {
      typeOf(request.params).is<{ id: string }>();
      response.cookie('seen', request.params.id);
      return find(request.params.id);
    },
    { faults: [NotFoundError, ConflictError], map: (user) => user.name },
  ),
);
app.get(
  '/users/:id',
  // @ts-expect-error -- Conflict is not listed
  createResponder({}).expressRoute(({ params }) => find(params.id), { faults: [NotFoundError] }),
);
app.get(
  '/users/:id',
  // @ts-expect-error -- a bare value is not an outcome
  expressRoute(({ params }) => params.id, { faults }),
);
export const apart = expressRoute((request) => find(request.url ?? ''), { faults });

createServer(
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the promise never rejects
  nodeRoute(
    (request) => {
      typeOf(request).is<IncomingMessage>();
      return find('1');
    },
    { faults },
  ),
);

Fastify().get<{ Params: { id: string } }>(
  '/users/:id',
  fastifyRoute(({ params }) => find(params.id), { faults }),
);

export const hono = new Hono()
  .get(
    '/users/:id',
    honoRoute((context) => find(context.req.param('id')), { faults }),
  )
  .get(
    '/names/:id',
    honoRoute((context) => find(context.req.param('id')), {
      faults,
      map: ({ name }) => ({ name }),
    }),
  );

const client = hc<typeof hono>('/');
const user = await client.users[':id'].$get({ param: { id: '1' } });
if (user.ok) typeOf((await user.json()).id).is<number>();
else typeOf((await user.json()).code).is<'NotFound' | 'Conflict'>();
const named = await client.names[':id'].$get({ param: { id: '1' } });
if (named.ok) typeOf(await named.json()).is<{ name: string }>();
