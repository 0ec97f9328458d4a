import type { Reply } from '../mapping/reply.js';
import { report, respond } from '../mapping/respond.js';
import type { OutcomeLike, ResponseOptions } from '../options.js';
import { accumulates, alreadySent, bytesOf, clientGone, joined, statesLength } from './delivery.js';
import type { RouteHandler, RouteOptions } from './handler.js';

/** What is read of a `node:http` or Express request. */
export interface NodeRequestLike {
  /** The method. */
  readonly method?: string | undefined;
  /** The URL, from the path on. */
  readonly url?: string | undefined;
}

/** What is used of a `node:http` or Express response. */
export interface NodeResponseLike {
  /** The status to send. */
  statusCode: number;
  /** The request that it answers. */
  readonly req: NodeRequestLike;
  /** Whether the headers have gone out. */
  readonly headersSent: boolean;
  /** Whether `end` has been called. */
  readonly writableEnded: boolean;
  /** Whether the connection is gone. */
  readonly destroyed: boolean;
  /** Reads a header that was set. */
  getHeader(name: string): number | string | string[] | undefined;
  /** Sets a header. */
  setHeader(name: string, value: number | string | string[]): unknown;
  /** Removes a header. */
  removeHeader(name: string): unknown;
  /** Sends the body, and finishes. */
  end(body?: Uint8Array): unknown;
  /** Cuts the connection. */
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
  handler: RouteHandler<Incoming, NodeRequestLike, [response: Outgoing], Returned>,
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
