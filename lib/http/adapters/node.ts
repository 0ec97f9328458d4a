import type { Reply } from '../mapping/reply.js';
import { report, respond } from '../mapping/respond.js';
import type { OutcomeLike, ResponseOptions } from '../options.js';
import { accumulates, alreadySent, bytesOf, clientGone, joined, statesLength } from './delivery.js';
import type { Handler, RouteOptions } from './handler.js';

/** What is read of a `node:http` or Express request. */
export interface NodeRequestLike {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
}

/** What is used of a `node:http` or Express response. */
export interface NodeResponseLike {
  statusCode: number;
  readonly req: NodeRequestLike;
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly destroyed: boolean;
  getHeader(name: string): number | string | string[] | undefined;
  setHeader(name: string, value: number | string | string[]): unknown;
  removeHeader(name: string): unknown;
  end(body?: Uint8Array): unknown;
  destroy(): unknown;
}

/**
 * Makes a `node:http` request listener of a handler that returns a Result or an Operation.
 *
 * @example
 * ```ts
 * createServer(nodeRoute((request) => findPage(request.url)));
 * ```
 */
export function nodeRoute<
  Incoming extends NodeRequestLike,
  Outgoing extends NodeResponseLike,
  Returned extends OutcomeLike,
>(
  handler: Handler<Incoming, NodeRequestLike, [response: Outgoing], Returned>,
  options?: RouteOptions<Returned>,
): (request: Incoming, response: Outgoing) => Promise<void>;
export function nodeRoute(
  handler: (request: NodeRequestLike, response: NodeResponseLike) => unknown,
  options: ResponseOptions<never> = {},
): (request: NodeRequestLike, response: NodeResponseLike) => Promise<void> {
  return (request, response) => answerNode(() => handler(request, response), options, response);
}

export async function answerNode(
  work: () => unknown,
  options: ResponseOptions<never>,
  response: NodeResponseLike,
): Promise<void> {
  const request = response.req;
  const pending = respond(work, options, request);
  const reply = 'then' in pending ? await pending : pending;
  try {
    if (response.headersSent) throw alreadySent(reply);
    if (response.destroyed) report(clientGone(reply), options, request);
    // Even to a client that has left, because middleware such as a session store waits for `end`.
    write(reply, response);
  } catch (error) {
    report(error, options, request);
    abandon(response);
  }
}

/** Cuts off an unfinished response, so that the client neither waits nor takes it for whole. */
export function abandon(response: Pick<NodeResponseLike, 'writableEnded' | 'destroy'>): void {
  if (!response.writableEnded) response.destroy();
}

function write({ status, headers, body }: Reply, response: NodeResponseLike): void {
  response.statusCode = status;
  for (const [name, value] of Object.entries(headers)) {
    response.setHeader(name, accumulates(name) ? joined(response.getHeader(name), value) : value);
  }
  const bytes = bytesOf(body);
  if (statesLength(status)) response.setHeader('content-length', bytes.length);
  else response.removeHeader('content-length');

  if (body === undefined || response.req.method === 'HEAD') response.end();
  else response.end(bytes);
}
