import type { send } from '../http/index.js';

export type Response = Parameters<typeof send>[0];

interface ExpressResponse {
  getHeader(name: string): unknown;
  setHeader(name: string, value: unknown): unknown;
  removeHeader(name: string): void;
  json: (body: unknown) => unknown;
}

/**
 * Defers setting the content type until Express writes this body. Nest's Express adapter would replace
 * `application/problem+json` before that, and a filter that sends another body should not inherit it.
 */
export function deferContentType(response: object, body: unknown): void {
  if (!isExpress(response)) return;
  const type = response.getHeader('content-type');
  if (type === undefined) return;
  const { json } = response;
  response.removeHeader('content-type');
  response.json = (sent) => {
    if (sent === body) response.setHeader('content-type', type);
    return json.call(response, sent);
  };
}

/** Sends a failure whose headers are set already. A response that has begun is cut off instead. */
export function writeFailure(response: Response, status: number, body: unknown): void {
  const raw = 'setHeader' in response ? response : response.raw;
  if (raw.headersSent) {
    if (!raw.writableEnded) raw.destroy();
    return;
  }
  // Cast: an interceptor's response is Express's or Fastify's, and both have these methods.
  const reply = response as unknown as Record<'status' | 'send', (argument: unknown) => unknown>;
  reply.status(status);
  if (isExpress(response)) response.json(body);
  else reply.send(body);
}

function isExpress(response: object): response is ExpressResponse {
  return 'json' in response && 'headersSent' in response && response.headersSent === false;
}
