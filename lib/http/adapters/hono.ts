import type { OkOf } from '../../core/index.js';
import type { ErrorOf } from '../../operation/index.js';
import type { Reply } from '../mapping/reply.js';
import { honoRule } from '../mapping/unhandled-errors.js';
import type { OutcomeLike, Profile, ResponseOptions } from '../options.js';
import type { ListingHandler, ListingOptions, RouteHandler } from './handler.js';
import type { HonoResponse } from './hono-types.js';
import type { NodeResponseLike } from './node.js';
import { WebExchange, webResponse } from './web-exchange.js';

/** The members of Hono's context that twotrack uses. */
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
 * Makes a Hono route from a handler that returns a Result or an Operation.
 *
 * @example
 * ```ts
 * app.get('/users/:id', honoRoute((context) => findUser(context.req.param('id'))));
 * ```
 */
export function honoRoute<Context extends HonoContextLike, Returned extends OutcomeLike>(
  handler: RouteHandler<Context, HonoContextLike, [], Returned>,
  options?: ListingOptions<Returned, object> & { readonly map?: undefined },
): (context: Context) => Promise<HonoResponse<OkOf<Returned>, ErrorOf<Returned>>>;
// Overloads, since a default for `Mapped` or `Faults` would keep Hono's types from reaching the handler.
/** With `map`, Hono's client sees what `map` returns. */
export function honoRoute<Context extends HonoContextLike, Returned extends OutcomeLike, Mapped>(
  handler: RouteHandler<Context, HonoContextLike, [], Returned>,
  options: ListingOptions<Returned, object, Mapped> & { readonly map: unknown },
): (context: Context) => Promise<HonoResponse<Mapped, ErrorOf<Returned>>>;
/** With options that may or may not have `map`, Hono's client sees `unknown`. */
export function honoRoute<Context extends HonoContextLike, Returned extends OutcomeLike>(
  handler: RouteHandler<Context, HonoContextLike, [], Returned>,
  options?: ListingOptions<Returned, object>,
): (context: Context) => Promise<Response>;
/** With `faults`, the compiler checks that they cover the handler's errors. */
export function honoRoute<
  Context extends HonoContextLike,
  Returned extends OutcomeLike,
  const Faults extends object,
  Read,
>(
  handler: ListingHandler<
    RouteHandler<Context, HonoContextLike, [], Returned>,
    Context,
    HonoContextLike,
    Faults,
    Read
  >,
  options?: ListingOptions<Returned, Faults> & { readonly map?: undefined },
): (context: Context) => Promise<HonoResponse<OkOf<Returned>, ErrorOf<Returned>>>;
/** With `faults` and `map`. */
export function honoRoute<
  Context extends HonoContextLike,
  Returned extends OutcomeLike,
  Mapped,
  const Faults extends object,
  Read,
>(
  handler: ListingHandler<
    RouteHandler<Context, HonoContextLike, [], Returned>,
    Context,
    HonoContextLike,
    Faults,
    Read
  >,
  options: ListingOptions<Returned, Faults, Mapped> & { readonly map: unknown },
): (context: Context) => Promise<HonoResponse<Mapped, ErrorOf<Returned>>>;
/** With `faults`, and options that may or may not have `map`. */
export function honoRoute<
  Context extends HonoContextLike,
  Returned extends OutcomeLike,
  const Faults extends object,
  Read,
>(
  handler: ListingHandler<
    RouteHandler<Context, HonoContextLike, [], Returned>,
    Context,
    HonoContextLike,
    Faults,
    Read
  >,
  options?: ListingOptions<Returned, Faults>,
): (context: Context) => Promise<Response>;
export function honoRoute(
  handler: (context: HonoContextLike) => unknown,
  options: ResponseOptions<never> = {},
): (context: HonoContextLike) => Promise<Response> {
  return async (context) => new HonoExchange(options, context).run(() => handler(context));
}

/**
 * Makes Hono's error handler. It sends an error thrown outside a route as a problem, with the
 * status and headers that Hono alone would send.
 *
 * @example
 * ```ts
 * app.onError(honoErrors());
 * ```
 */
export function honoErrors(
  options: Profile = {},
): (error: unknown, context: HonoContextLike) => Response {
  return (error, context) => new HonoExchange(options, context).sendUnhandled(error, honoRule);
}

/** Returns a Web `Response` that keeps the status and headers that were set on Hono's context. */
class HonoExchange extends WebExchange {
  constructor(
    options: ResponseOptions<never>,
    private readonly context: HonoContextLike,
  ) {
    // Cast: Hono's Node server passes its response in the bindings; other platforms have none.
    const env = context.env as { outgoing?: NodeResponseLike } | undefined;
    super(options, context.req.raw, env?.outgoing);
  }

  override presetStatus(): number | undefined {
    // Cast: every context has this method. Only its response shows what `context.status` has set.
    const made = (this.context as { newResponse?(body: null): Response }).newResponse?.(null);
    return made?.status === 200 ? undefined : made?.status;
  }

  override presetHeader(name: string): string | undefined {
    return this.context.res.headers.get(name) ?? undefined;
  }

  override isSentByHandler(value: unknown): boolean {
    return value !== undefined && value === this.raw;
  }

  protected override skipWriting(): Response {
    this.context.header('x-hono-already-sent', 'true');
    return this.context.res;
  }

  protected override write(reply: Reply): Response {
    const { context } = this;
    const response = webResponse(reply, this, new Headers(context.res.headers));
    // Hono would write the context's headers over the response's, which include those that still apply.
    for (const name of [...context.res.headers.keys()]) context.header(name, undefined);
    return response;
  }
}
