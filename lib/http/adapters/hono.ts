import { report, respond } from '../mapping/respond.js';
import type { OutcomeLike, ResponseOptions } from '../options.js';
import { accumulates, alreadySent, clientGone } from './delivery.js';
import type { RouteHandler, RouteOptions } from './handler.js';
import { abandon, type NodeResponseLike } from './node.js';
import { webBody, webHeaders } from './web.js';

/** What is used of Hono's context. */
export interface HonoContextLike {
  /** The request. */
  readonly req: { readonly raw: Request };
  /** The platform's bindings. */
  readonly env: unknown;
  /** The response so far. */
  readonly res: Response;
  /** Sets, adds or removes a header. */
  header(name: string, value: string | undefined, options?: { append: boolean }): void;
}

/**
 * Makes a Hono route of a handler that returns a Result or an Operation.
 *
 * @example
 * ```ts
 * app.get('/users/:id', honoRoute((context) => findUser(context.req.param('id'))));
 * ```
 */
export function honoRoute<Context extends HonoContextLike, Returned extends OutcomeLike>(
  handler: RouteHandler<Context, HonoContextLike, [], Returned>,
  options?: RouteOptions<Returned>,
): (context: Context) => Promise<Response>;
export function honoRoute(
  handler: (context: HonoContextLike) => unknown,
  options: ResponseOptions<never> = {},
): (context: HonoContextLike) => Promise<Response> {
  return async (context) => {
    const request = context.req.raw;
    const reply = await respond(() => handler(context), options, request);

    // Cast: Hono's Node server passes its own response in the bindings; other platforms have none.
    const outgoing = (context.env as { outgoing?: NodeResponseLike } | undefined)?.outgoing;
    if (outgoing?.headersSent) {
      report(alreadySent(reply), options, request);
      abandon(outgoing);
      // That server's sign to write nothing more.
      context.header('x-hono-already-sent', 'true');
      return context.res;
    }
    if (request.signal.aborted) report(clientGone(reply), options, request);

    // Through the context, since Hono lays the context's headers over those of a returned Response.
    const isHead = request.method === 'HEAD';
    context.header('content-length', undefined);
    webHeaders(reply, isHead).forEach((value, name) => {
      context.header(name, value, { append: accumulates(name) });
    });
    const headers = new Headers(context.res.headers);
    return new Response(webBody(reply, isHead), { status: reply.status, headers });
  };
}
