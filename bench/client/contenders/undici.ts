import { request } from 'undici';
import type { Calls, Order, Settings } from '../contender.js';

export function connect({ baseUrl, headers, timeout }: Settings): Calls {
  const jsonHeaders = { ...headers, 'content-type': 'application/json' };
  const send = async (url: string, body?: string): Promise<Order> => {
    const response = await request(url, {
      method: body ? 'POST' : 'GET',
      headers: body ? jsonHeaders : headers,
      body: body ?? null,
      headersTimeout: timeout,
      bodyTimeout: timeout,
    });
    if (response.statusCode >= 300) throw new Error(`${url} answered ${response.statusCode}`);
    // The job checks the body.
    return (await response.body.json()) as Order;
  };
  return {
    get: (id) => send(`${baseUrl}/orders/${id}?currency=EUR`),
    post: (draft) => send(`${baseUrl}/orders`, JSON.stringify(draft)),
  };
}
