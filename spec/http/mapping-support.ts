import { Exchange } from '../../lib/http/mapping/exchange.js';
import { respond } from '../../lib/http/mapping/respond.js';
import type { ResponseOptions } from '../../lib/http/options.js';

export const TRACE_ID = '0af7651916cd43dd8448eb211c80319c';
const request = {
  method: 'GET',
  url: '/orders/7?token=secret',
  headers: { traceparent: `00-${TRACE_ID}-b7ad6b7169203331-01` },
};

/** The reply to an outcome, or to a handler, with what reached `onError`. */
export async function answer(outcome: unknown, options: ResponseOptions = {}) {
  const reported: unknown[] = [];
  const work = () => (typeof outcome === 'function' ? (outcome as () => unknown)() : outcome);
  const exchange = new Exchange({ onError: (error) => reported.push(error), ...options }, request);
  const reply = await respond(work, exchange, (made) => made);
  const isJson = String(reply.headers['content-type']).includes('json');
  const json = (isJson ? JSON.parse(reply.body as string) : undefined) as Record<string, unknown>;
  return { ...reply, json, reported };
}

export const throwing = (thrown: unknown) => () => {
  throw thrown;
};
