import { createClient } from 'twotrack/client';
import type { Calls, Order, Settings } from '../contender.js';

export function connect(settings: Settings): Calls {
  const api = createClient(settings);
  return {
    get: (id) =>
      api.get<Order>('/orders/{id}', { params: { id }, query: { currency: 'EUR' } }).unwrap(),
    post: (json) => api.post<Order>('/orders', { json }).unwrap(),
  };
}
