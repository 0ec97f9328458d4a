import ky from 'ky';
import type { Calls, Order, Settings } from '../contender.js';

export function connect({ baseUrl, headers, timeout }: Settings): Calls {
  const api = ky.create({ prefixUrl: baseUrl, headers, timeout, retry: 0 });
  return {
    get: (id) => api.get(`orders/${id}`, { searchParams: { currency: 'EUR' } }).json<Order>(),
    post: (json) => api.post('orders', { json }).json<Order>(),
  };
}
