// Each route lists its faults. The compiler checks the list, and the OpenAPI document is made from it.
import type { FastifyPluginCallbackZod } from 'fastify-type-provider-zod';
import { AbortedError, AsyncResult, Result, UnauthorizedError } from 'twotrack';
import { createResponder } from 'twotrack/fastify';
import { signalOf } from 'twotrack/http';
import { z } from 'zod';
import { checkBearer } from './auth.js';
import { products, type Database } from './database.js';
import {
  OrderNotFound,
  OutOfStock,
  PaymentDeclined,
  PaymentsDown,
  Undeliverable,
  UnknownProduct,
} from './faults.js';
import { Orders } from './orders.js';
import type { Payments } from './payments.js';
import { NewOrder, Order, Payment, Product } from './schemas.js';

export const { fastifyRoute, fastifyGuard, fastifyErrors } = createResponder({
  // Each 5xx goes to the request's own logger. A caller that left is only a warning.
  onError: (err, { request, traceId }) => {
    request.log[AbortedError.is(err) ? 'warn' : 'error']({ err, traceId });
  },
});

const ById = z.object({ id: z.string() });
const security = [{ token: [] }];

export const routes: FastifyPluginCallbackZod<{
  token: string;
  db: Database;
  payments: Payments;
}> = (app, { token, db, payments }, done) => {
  const orders = new Orders(db, payments);
  const onRequest = fastifyGuard(({ headers }) => checkBearer(headers.authorization, token), {
    faults: [UnauthorizedError],
  });

  app.get(
    '/products',
    {
      schema: {
        operationId: 'listProducts',
        summary: 'Lists what is for sale',
        response: { 200: z.array(Product) },
      },
    },
    fastifyRoute(() => AsyncResult.try(() => db.select().from(products).orderBy(products.price))),
  );

  app.get(
    '/orders',
    {
      schema: {
        operationId: 'listOrders',
        summary: 'Lists the orders',
        querystring: NewOrder.pick({ email: true }).partial(),
        response: { 200: z.array(Order) },
      },
    },
    fastifyRoute(({ query }) => orders.list(query.email), { faults: [] }),
  );

  app.get(
    '/orders/:id',
    {
      schema: {
        operationId: 'getOrder',
        summary: 'Reads an order',
        params: ById,
        response: { 200: Order },
      },
    },
    fastifyRoute(({ params }) => orders.get(params.id), { faults: [OrderNotFound] }),
  );

  app.post(
    '/orders',
    {
      onRequest,
      schema: {
        operationId: 'placeOrder',
        summary: 'Reserves the goods, takes the money and books a carrier',
        security,
        body: NewOrder,
        response: { 201: Order },
      },
    },
    fastifyRoute(({ body }, reply) => orders.place(body, signalOf(reply)), {
      location: ({ id }) => `/orders/${id}`,
      faults: [
        UnknownProduct,
        OutOfStock,
        PaymentDeclined,
        PaymentsDown,
        Undeliverable,
        AbortedError,
      ],
    }),
  );

  app.delete(
    '/orders/:id',
    {
      onRequest,
      schema: {
        operationId: 'cancelOrder',
        summary: 'Cancels and refunds an order',
        security,
        params: ById,
        response: { 204: z.undefined() },
      },
    },
    fastifyRoute(({ params }) => orders.cancel(params.id), {
      faults: [OrderNotFound, PaymentsDown],
    }),
  );

  app.get(
    '/payments',
    {
      onRequest,
      schema: {
        operationId: 'listPayments',
        summary: 'Lists the payments',
        security,
        response: { 200: z.array(Payment) },
      },
    },
    fastifyRoute(() => Result.ok([...payments.byKey.values()])),
  );
  done();
};
