// The same four routes, written three ways.
import { randomUUID } from 'node:crypto';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { NotFoundError, Result } from 'twotrack';
import { fastifyRoute } from 'twotrack/http';
import { findOrder, loadOrder, loadRows, withSchema, type Order } from './orders.js';

interface ById {
  Params: { id: string };
}

const syncRoutes = Object.entries({ '/sync/:id': {}, '/schema/:id': withSchema });

function twotrack(app: FastifyInstance): void {
  const found = (order: Order | undefined, id: string) =>
    Result.fromNullable(order, () => new NotFoundError(`There is no order ${id}`));

  for (const [path, options] of syncRoutes) {
    app.get<ById>(
      path,
      options,
      fastifyRoute(({ params: { id } }) => found(findOrder(id), id)),
    );
  }
  app.get<ById>(
    '/async/:id',
    fastifyRoute(async ({ params: { id } }) => found(await loadOrder(id), id)),
  );
  app.get(
    '/rows',
    fastifyRoute(async () => Result.ok(await loadRows())),
  );
}

function plain(app: FastifyInstance): void {
  for (const [path, options] of syncRoutes) {
    app.get<ById>(path, options, (request, reply) => {
      const { id } = request.params;
      return findOrder(id) ?? notFound(request, reply, `There is no order ${id}`);
    });
  }
  app.get<ById>('/async/:id', async (request, reply) => {
    const { id } = request.params;
    return (await loadOrder(id)) ?? notFound(request, reply, `There is no order ${id}`);
  });
  app.get('/rows', async () => await loadRows());
}

function throwing(app: FastifyInstance): void {
  class Missing extends Error {}
  const found = (order: Order | undefined, id: string): Order => {
    if (!order) throw new Missing(`There is no order ${id}`);
    return order;
  };

  app.setErrorHandler((error, request, reply) => {
    if (error instanceof Missing) return notFound(request, reply, error.message);
    throw error;
  });
  for (const [path, options] of syncRoutes)
    app.get<ById>(path, options, ({ params: { id } }) => found(findOrder(id), id));
  app.get<ById>('/async/:id', async ({ params: { id } }) => found(await loadOrder(id), id));
  app.get('/rows', async () => await loadRows());
}

/** Sets a reply's status and type, and returns the problem to send. */
function notFound(request: FastifyRequest, reply: FastifyReply, detail: string): object {
  void reply.code(404).type('application/problem+json');
  return {
    type: 'https://tools.ietf.org/html/rfc9110#section-15.5.5',
    title: 'Not Found',
    status: 404,
    detail,
    instance: request.url.split('?', 1)[0],
    code: 'NotFound',
    traceId: randomUUID().replaceAll('-', ''),
  };
}

export const contenders = { twotrack, plain, throwing };
export type Contender = keyof typeof contenders;
