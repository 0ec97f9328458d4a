import { respond } from '../mapping/respond.js';
import type { OutcomeLike, ResponseOptions } from '../options.js';
import type { RouteHandler, RouteOptions } from './handler.js';
import { NodeAnswer } from './node-answer.js';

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
  return function (this: unknown, request, response) {
    return answerNode(() => handler.call(this, request, response), options, response);
  };
}

export async function answerNode(
  work: () => unknown,
  options: ResponseOptions<never>,
  response: NodeResponseLike,
): Promise<void> {
  const answer = new NodeAnswer(response, options);
  const reply = respond(work, options, answer);
  await answer.deliver('then' in reply ? await reply : reply);
}
