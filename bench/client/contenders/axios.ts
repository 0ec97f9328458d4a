import axios from 'axios';
import type { Calls, Order, Settings } from '../contender.js';

export function connect({ baseUrl, headers, timeout }: Settings): Calls {
  // Alone among the contenders, axios would obey a proxy that the environment names.
  const api = axios.create({ baseURL: baseUrl, headers, timeout, proxy: false });
  return {
    get: async (id) =>
      (await api.get<Order>(`/orders/${id}`, { params: { currency: 'EUR' } })).data,
    post: async (draft) => (await api.post<Order>('/orders', draft)).data,
  };
}
