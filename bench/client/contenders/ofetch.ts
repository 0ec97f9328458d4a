import { ofetch } from 'ofetch';
import type { Calls, Order, Settings } from '../contender.js';

export function connect({ baseUrl, headers, timeout }: Settings): Calls {
  const api = ofetch.create({ baseURL: baseUrl, headers, timeout, retry: false });
  return {
    get: (id) => api<Order>(`/orders/${id}`, { query: { currency: 'EUR' } }),
    post: (body) => api<Order>('/orders', { method: 'POST', body }),
  };
}
