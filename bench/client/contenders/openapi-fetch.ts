import createClient from 'openapi-fetch';
import type { Calls, Draft, Order, Settings } from '../contender.js';
import { withTimeout } from '../with-timeout.js';

interface Json<Body> {
  content: { 'application/json': Body };
}

interface Paths {
  '/orders/{id}': {
    get: {
      parameters: { path: { id: number }; query: { currency: string } };
      responses: { 200: Json<Order> };
    };
  };
  '/orders': { post: { requestBody: Json<Draft>; responses: { 201: Json<Order> } } };
}

export function connect({ baseUrl, headers, timeout }: Settings): Calls {
  const api = createClient<Paths>({ baseUrl, headers });
  // It has no timeout of its own.
  return {
    get: (id) =>
      withTimeout(timeout, async (signal) => {
        const params = { path: { id }, query: { currency: 'EUR' } };
        return (await api.GET('/orders/{id}', { params, signal })).data;
      }),
    post: (body) =>
      withTimeout(timeout, async (signal) => (await api.POST('/orders', { body, signal })).data),
  };
}
