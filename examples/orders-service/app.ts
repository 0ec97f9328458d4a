import Fastify, { type FastifyInstance } from 'fastify';
import { NotFoundError, Result } from 'twotrack';
import { fastifyErrors, fastifyRoute } from 'twotrack/http';
import { validate } from 'twotrack/parse';
import { requireBearer } from './auth.js';
import { Orders } from './orders.js';
import { Payments } from './payments.js';
import { NewOrder, OrderFilter } from './schemas.js';
import { Warehouse } from './warehouse.js';

export interface AppOptions {
  /** The bearer token that placing, cancelling and reading the payments need. */
  readonly token: string;
  readonly payments?: Payments;
}

interface ById {
  Params: { id: string };
}

/** Builds the service with a full warehouse and no orders. It does not listen yet. */
export function buildApp({ token, payments = new Payments() }: AppOptions): FastifyInstance {
  const warehouse = new Warehouse();
  const orders = new Orders(warehouse, payments);
  const authorize = requireBearer(token);

  const app = Fastify({ frameworkErrors: fastifyErrors() });
  app.setErrorHandler(fastifyErrors());
  app.setNotFoundHandler(
    fastifyRoute(() => Result.err(new NotFoundError('There is no such route'))),
  );

  app.get(
    '/products',
    fastifyRoute(() => Result.ok(warehouse.products)),
  );

  app.get(
    '/orders',
    fastifyRoute(({ query }) =>
      validate(OrderFilter, query)
        .trace('GET /orders')
        .map((filter) => orders.list(filter)),
    ),
  );

  app.get<ById>(
    '/orders/:id',
    fastifyRoute(({ params }) => orders.get(params.id).trace('GET /orders/:id')),
  );

  app.post(
    '/orders',
    fastifyRoute(
      (request) =>
        authorize(request)
          .trace('POST /orders')
          .andThen(() => validate(NewOrder, request.body))
          .andThenAsync((order) => orders.place(order)),
      { location: (order) => `/orders/${order.id}` },
    ),
  );

  app.delete<ById>(
    '/orders/:id',
    fastifyRoute((request) =>
      authorize(request)
        .trace('DELETE /orders/:id')
        .andThenAsync(() => orders.cancel(request.params.id)),
    ),
  );

  app.get(
    '/payments',
    fastifyRoute((request) =>
      authorize(request)
        .trace('GET /payments')
        .map(() => payments.ledger),
    ),
  );

  return app;
}
