import { isDeepStrictEqual } from 'node:util';
import { order, rows } from './orders.js';

/** A request, and the answer that it must get. */
export interface Exchange {
  readonly method: 'GET' | 'POST' | 'DELETE';
  readonly path: string;
  readonly json?: object;
  readonly status: number;
  readonly answer?: object;
  /** The exact JSON of a large body, since parsing it would make the load generator the bottleneck. */
  readonly text?: string;
}

type Route = 'sync' | 'async' | 'schema';

export function success(route: Route): Exchange {
  return { method: 'GET', path: `/${route}/${order.id}`, status: 200, answer: order };
}

export const rowsSuccess: Exchange = {
  method: 'GET',
  path: '/rows',
  status: 200,
  text: JSON.stringify(rows),
};

export function failure(route: Route): Exchange {
  return {
    method: 'GET',
    ...problem(`/${route}/2`, 404, {
      type: 'https://tools.ietf.org/html/rfc9110#section-15.5.5',
      title: 'Not Found',
      detail: 'There is no order 2',
      code: 'NotFound',
    }),
  };
}

export function problem(path: string, status: number, members: object): Omit<Exchange, 'method'> {
  return { path, status, answer: { ...members, status, instance: path, traceId: 'any' } };
}

/** Whether a response is the exchange's answer, with any well-formed trace id. */
export function isAnswer(exchange: Exchange, status: number, type: string, body: string): boolean {
  if (status !== exchange.status) return false;
  if (exchange.text) return type.startsWith('application/json') && body === exchange.text;
  if (!exchange.answer) return body === '';
  const answer: unknown = JSON.parse(body.replace(/"traceId":"[\da-f]{32}"/, '"traceId":"any"'));
  return (
    type.startsWith(status < 400 ? 'application/json' : 'application/problem+json') &&
    isDeepStrictEqual(answer, exchange.answer)
  );
}
