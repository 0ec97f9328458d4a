import type { OutcomeLike, ResponseOptions } from '../options.js';
import type { ListingHandler, ListingOptions, RouteHandler } from './handler.js';
import { NodeExchange } from './node-exchange.js';

/** The members of a `node:http` or Express request that twotrack reads. */
export interface NodeRequestLike {
  /** The method. */
  readonly method?: string | undefined;
  /** The URL, from the path on. */
  readonly url?: string | undefined;
}

/** The members of a `node:http` or Express response that twotrack uses. */
export interface NodeResponseLike {
  /** The status to send. */
  statusCode: number;
  /** The request that this response belongs to. */
  readonly req: NodeRequestLike;
  /** Whether the headers have been sent. */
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
  /** Closes the connection at once. */
  destroy(): unknown;
}

/** The handler of a `node:http` or Express route. */
export type NodeHandler<Incoming, Outgoing, Returned, Faults, Read> = ListingHandler<
  RouteHandler<Incoming, NodeRequestLike, [response: Outgoing], Returned>,
  Incoming,
  NodeRequestLike,
  Faults,
  Read
>;

/**
 * Makes a `node:http` request listener from a handler that returns a Result or an Operation.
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
  const Faults extends object,
  Read,
>(
  handler: NodeHandler<Incoming, Outgoing, Returned, Faults, Read>,
  options?: ListingOptions<Returned, Faults>,
): (request: Incoming, response: Outgoing) => Promise<void>;
// A default would keep the framework's types from reaching the handler, so it needs an overload.
/** With explicit type arguments, those for `faults` may be left out. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- they differ in their defaults
export function nodeRoute<
  Incoming extends NodeRequestLike,
  Outgoing extends NodeResponseLike,
  Returned extends OutcomeLike,
  const Faults extends object = object,
  Read = unknown,
>(
  handler: NodeHandler<Incoming, Outgoing, Returned, Faults, Read>,
  options?: ListingOptions<Returned, Faults>,
): (request: Incoming, response: Outgoing) => Promise<void>;
export function nodeRoute(
  handler: (request: NodeRequestLike, response: NodeResponseLike) => unknown,
  options: ResponseOptions<never> = {},
): (request: NodeRequestLike, response: NodeResponseLike) => Promise<void> {
  return async function (this: unknown, request, response) {
    await new NodeExchange(options, response).run(() => handler.call(this, request, response));
  };
}
