import { createClient } from 'twotrack/client';
import { z } from 'zod';

const Placed = z.object({ id: z.string() });

/** Visits that end in every way that the service knows. Each leaves the stock as it found it. */
export function visitsTo(baseUrl: string, token: string) {
  const shop = createClient({ baseUrl, headers: { authorization: `Bearer ${token}` } });

  const order = (sku: string, quantity = 1, country = 'FR') =>
    shop.post('/orders', {
      json: { email: 'ada@example.com', country, items: [{ sku, quantity }] },
      schema: Placed,
    });
  const read = (params: { id: string }) => shop.get('/orders/{id}', { params });
  const cancel = (params: { id: string }) => shop.delete('/orders/{id}', { params });
  const settleForTea = () => order('tea');

  return [
    () => order('teapot').trace('customer buys a teapot').check(read).andThen(cancel),
    () => order('tea', 10, 'AQ'),
    () => order('teapot', 3).trace('customer wants 3 teapots').orElse(settleForTea).andThen(cancel),
    () => order('samovar'),
    () => shop.get('/orders'),
    () => order('tea', 0),
    () => shop.get('/payments', { headers: { authorization: undefined } }),
    () => read({ id: '404' }),
  ];
}
