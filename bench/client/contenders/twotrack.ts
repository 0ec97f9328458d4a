import { createClient, unchecked, type ClientOptions } from 'twotrack/client';
import type { Calls, Order } from '../contender.js';

export function connect(settings: ClientOptions): Calls {
  const api = createClient(settings);
  const schema = unchecked<Order>();
  return {
    get: (id) =>
      api.get('/orders/{id}', { params: { id }, query: { currency: 'EUR' }, schema }).unwrap(),
    post: (json) => api.post('/orders', { json, schema }).unwrap(),
  };
}
