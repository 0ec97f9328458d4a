import type { Calls, Order, Settings } from '../contender.js';
import { withTimeout } from '../with-timeout.js';

export function connect({ baseUrl, headers, timeout }: Settings): Calls {
  const jsonHeaders = { ...headers, 'content-type': 'application/json' };
  const send = (url: string, init: RequestInit): Promise<Order> =>
    withTimeout(timeout, async (signal) => {
      init.signal = signal;
      const response = await fetch(url, init);
      if (!response.ok) throw new Error(`${url} answered ${response.status}`);
      // The job checks the body.
      return (await response.json()) as Order;
    });
  return {
    get: (id) => send(`${baseUrl}/orders/${id}?currency=EUR`, { headers }),
    post: (draft) =>
      send(`${baseUrl}/orders`, {
        method: 'POST',
        headers: jsonHeaders,
        body: JSON.stringify(draft),
      }),
  };
}
