import got from 'got';
import type { Calls, Order, Settings } from '../contender.js';

export function connect({ baseUrl, headers, timeout }: Settings): Calls {
  const api = got.extend({
    prefixUrl: baseUrl,
    headers,
    timeout: { request: timeout },
    retry: { limit: 0 },
  });
  return {
    get: (id) => api.get(`orders/${id}`, { searchParams: { currency: 'EUR' } }).json<Order>(),
    post: (json) => api.post('orders', { json }).json<Order>(),
  };
}
