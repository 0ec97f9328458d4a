// One route for each way that a request can end, and the answers that they must give.
import type { FastifyInstance } from 'fastify';
import { AsyncResult, Result, ValidationError } from 'twotrack';
import { fastifyRoute } from 'twotrack/http';
import { contenders } from './contenders.js';
import { failure, problem, success, type Exchange } from './exchanges.js';
import { order } from './orders.js';

export function mixed(app: FastifyInstance): void {
  contenders.twotrack(app);
  app.post<{ Body: { email?: string } }>(
    '/orders',
    fastifyRoute(
      ({ body }) =>
        Result.fromNullable(body.email, () =>
          ValidationError.fromFields({ email: ['is required'] }),
        ).mapAsync((email) => ({ ...order, email })),
      { location: ({ id }) => `/orders/${id}` },
    ),
  );
  app.delete(
    '/orders/:id',
    fastifyRoute(() => AsyncResult.ok()),
  );
  app.get(
    '/broken',
    fastifyRoute(
      () => {
        throw new Error('A bug');
      },
      { onError: () => undefined },
    ),
  );
}

export const mixedExchanges: readonly Exchange[] = [
  success('sync'),
  failure('async'),
  { method: 'POST', path: '/orders', json: { email: order.email }, status: 201, answer: order },
  { method: 'DELETE', path: '/orders/1', status: 204 },
  {
    method: 'POST',
    json: {},
    ...problem('/orders', 400, {
      type: 'https://tools.ietf.org/html/rfc9110#section-15.5.1',
      title: 'Bad Request',
      detail: 'email: is required',
      code: 'Validation',
      errors: { email: ['is required'] },
    }),
  },
  {
    method: 'GET',
    ...problem('/broken', 500, {
      type: 'https://tools.ietf.org/html/rfc9110#section-15.6.1',
      title: 'Internal Server Error',
      detail: 'The request could not be completed.',
      code: 'Unexpected',
    }),
  },
];
