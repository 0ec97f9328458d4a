import type { Reply } from '../mapping/reply.js';
import { report, respond } from '../mapping/respond.js';
import type { OutcomeLike, ResponseOptions } from '../options.js';
import { accumulates, alreadySent, clientGone, joined } from './delivery.js';
import type { RouteHandler, RouteOptions } from './handler.js';
import { abandon, type NodeRequestLike, type NodeResponseLike } from './node.js';

/** What is read of a Fastify request. */
export interface FastifyRequestLike {
  /** Node's request. */
  readonly raw: NodeRequestLike;
}

/** What tells a Fastify reply, whatever its route's generics say of statuses and payloads. */
export interface FastifyReplyLike {
  /** Node's response. */
  readonly raw: Pick<NodeResponseLike, 'headersSent' | 'writableEnded' | 'destroyed' | 'destroy'>;
  /** The request that it answers. */
  readonly request: FastifyRequestLike;
  /** Whether it has been sent or hijacked. */
  readonly sent: boolean;
}

/** The methods of a reply as they are at run time; a route's generics narrow their parameters. */
interface WritableReply extends FastifyReplyLike {
  code(status: number): unknown;
  getHeader(name: string): number | string | string[] | undefined;
  header(name: string, value: string | string[]): unknown;
  removeHeader(name: string): unknown;
  serializer(serialize: (() => string) | null): unknown;
  send(body: Reply['body']): unknown;
  then(onFinished: () => void, onFailed: (error: unknown) => void): void;
}

const finished = /* @__PURE__ */ Promise.resolve();

/**
 * Makes a Fastify route of a handler that returns a Result or an Operation.
 *
 * @example
 * ```ts
 * app.get<{ Params: { id: string } }>('/users/:id', fastifyRoute(({ params }) => findUser(params.id)));
 * ```
 */
export function fastifyRoute<
  Incoming extends FastifyRequestLike,
  Outgoing extends FastifyReplyLike,
  Returned extends OutcomeLike,
>(
  handler: RouteHandler<Incoming, FastifyRequestLike, [reply: Outgoing], Returned>,
  options?: RouteOptions<Returned>,
): (request: Incoming, reply: Outgoing) => Promise<void>;
export function fastifyRoute(
  handler: (request: FastifyRequestLike, reply: FastifyReplyLike) => unknown,
  options: ResponseOptions<never> = {},
): (request: FastifyRequestLike, reply: FastifyReplyLike) => Promise<void> {
  return (request, reply) => answerFastify(() => handler(request, reply), options, reply);
}

export function answerFastify(
  work: () => unknown,
  options: ResponseOptions<never>,
  fastifyReply: FastifyReplyLike,
): Promise<void> {
  // Cast: every reply has these methods; only their declared parameters differ by route.
  const target = fastifyReply as WritableReply;
  const reply = respond(work, options, target.request);
  return 'then' in reply
    ? reply.then((settled) => deliver(settled, options, target))
    : (deliver(reply, options, target) ?? finished);
}

function deliver(
  reply: Reply,
  options: ResponseOptions<never>,
  target: WritableReply,
): Promise<void> | undefined {
  const { raw, request } = target;
  const wasSent = target.sent;
  try {
    if (wasSent || raw.headersSent) throw alreadySent(reply);
    if (raw.destroyed) report(clientGone(reply), options, request);
    write(reply, target);
  } catch (error) {
    report(error, options, request);
    // A hijacked reply counts as sent, and is its new owner's to finish.
    if (!wasSent) abandon(raw);
    return undefined;
  }
  if (raw.writableEnded) return undefined;

  // An async `onSend` hook is at work. If the route's promise settled now, Fastify would send again.
  return new Promise((resolve) => {
    target.then(resolve, (error) => {
      report(error, options, request);
      resolve();
    });
  });
}

function write({ status, headers, body }: Reply, target: WritableReply): void {
  target.code(status);
  for (const name in headers) {
    let value = headers[name] ?? '';
    if (accumulates(name)) {
      // Fastify's own appending misses what was set on the raw response.
      value = joined(target.getHeader(name), value);
      target.removeHeader(name);
    }
    target.header(name, value);
  }
  if (typeof body === 'string') {
    // With a serializer, Fastify leaves both the text and its content type as they are. It serves
    // once, so that an error handler finds the usual one, should an `onSend` hook fail.
    target.serializer(() => {
      target.serializer(null);
      return body;
    });
  }
  target.send(body);
}
