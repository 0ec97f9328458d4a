import type { OkOf } from '../../core/index.js';
import type { ErrorOf } from '../../operation/index.js';
import type { Host } from '../mapping/host.js';
import { ANSWERED, type Reply } from '../mapping/reply.js';
import { report } from '../mapping/report.js';
import { replyToUnhandled, respond } from '../mapping/respond.js';
import type { OutcomeLike, Profile, ResponseOptions } from '../options.js';
import { abandon, alreadySent, dropBody } from './delivery.js';
import type { RouteHandler, RouteOptions } from './handler.js';
import type { HonoResponse } from './hono-types.js';
import type { NodeResponseLike } from './node.js';
import { checkClient, webResponse } from './web.js';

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
  options?: RouteOptions<Returned> & { readonly map?: undefined },
): (context: Context) => Promise<HonoResponse<OkOf<Returned>, ErrorOf<Returned>>>;
// Overloads, since a default for `Mapped` would keep Hono's types from reaching the handler.
/** With `map`, Hono's client sees what that gives. */
export function honoRoute<Context extends HonoContextLike, Returned extends OutcomeLike, Mapped>(
  handler: RouteHandler<Context, HonoContextLike, [], Returned>,
  options: RouteOptions<Returned, Mapped> & { readonly map: unknown },
): (context: Context) => Promise<HonoResponse<Mapped, ErrorOf<Returned>>>;
/** With options that may or may not have `map`, Hono's client sees `unknown`. */
export function honoRoute<Context extends HonoContextLike, Returned extends OutcomeLike>(
  handler: RouteHandler<Context, HonoContextLike, [], Returned>,
  options?: RouteOptions<Returned>,
): (context: Context) => Promise<Response>;
export function honoRoute(
  handler: (context: HonoContextLike) => unknown,
  options: ResponseOptions<never> = {},
): (context: HonoContextLike) => Promise<Response> {
  return async (context) => {
    const host = hostOf(context);
    return deliver(await respond(() => handler(context), options, host), options, host, context);
  };
}

/**
 * Makes Hono's error handler, which answers what is thrown outside routes as a route would an Err.
 *
 * @example
 * ```ts
 * app.onError(honoErrors());
 * ```
 */
export function honoErrors(
  options: Profile = {},
): (error: unknown, context: HonoContextLike) => Response {
  return (error, context) => {
    const host = hostOf(context);
    return deliver(replyToUnhandled(error, options, host), options, host, context);
  };
}

function hostOf(context: HonoContextLike): Host {
  return {
    request: context.req.raw,
    status() {
      // Cast: every context has it. Only a response that it makes shows what `status` was given.
      const made = (context as { newResponse?(body: null): Response }).newResponse?.(null);
      return made?.status === 200 ? undefined : made?.status;
    },
    header: (name) => context.res.headers.get(name) ?? undefined,
    isAnswered: (value) => value !== undefined && value === outgoingOf(context),
  };
}

function outgoingOf({ env }: HonoContextLike): NodeResponseLike | undefined {
  // Cast: Hono's Node server passes its own response in the bindings; other platforms have none.
  return (env as { outgoing?: NodeResponseLike } | undefined)?.outgoing;
}

function deliver(
  reply: Reply,
  options: ResponseOptions<never>,
  host: Host,
  context: HonoContextLike,
): Response {
  const outgoing = outgoingOf(context);
  if (outgoing && (reply === ANSWERED || outgoing.headersSent)) {
    if (reply !== ANSWERED) {
      report(alreadySent(reply), options, host);
      dropBody(reply);
      abandon(outgoing);
    }
    // That server's sign to write nothing more.
    context.header('x-hono-already-sent', 'true');
    return context.res;
  }

  const request = context.req.raw;
  checkClient(reply, options, host, request);
  const response = webResponse(
    reply,
    options,
    host,
    request.method,
    new Headers(context.res.headers),
  );
  // Hono lays the context's headers over those of the returned Response, which has what is left of them.
  for (const name of [...context.res.headers.keys()]) context.header(name, undefined);
  return response;
}
