import type {
  FastifyBaseLogger,
  FastifyReply,
  FastifyRequest,
  FastifySchema,
  FastifyTypeProvider,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerBase,
  RawServerDefault,
  RouteGenericInterface,
} from 'fastify';
import type { OkOf } from '../core/index.js';
import type {
  FastifyReplyLike,
  FastifyRequestLike,
  FaultsOption,
  OutcomeLike,
  ResponseOptions,
} from '../http/index.js';
import { FastifyExchange, sendable, withContract } from '../http/internal.js';
import { isOperationSource } from '../operation/internal.js';
import { ignore } from '../support/ignore.js';
import { isStream } from '../support/streams.js';
import type { FastifyProfile } from './errors.js';
import type { Handler } from './handler.js';

/** A hook that lets a request go on only if its check returns an Ok, whose value is `Value`. */
export interface FastifyGuard<Value, Request = FastifyRequest, Reply = FastifyReply> {
  /** Runs the check. If the check fails, the promise never settles, so nothing after it runs. */
  (request: Request, reply: Reply): Promise<void>;
  /**
   * Returns the value of the Ok that let `request` through, such as the authenticated user. It
   * throws if the guard has not run, so a route that lacks its guard responds with a 500.
   */
  readonly valueFor: (request: FastifyRequestLike) => Value;
}

/**
 * Makes an `onRequest`, `preParsing`, `preValidation` or `preHandler` hook from a check that returns
 * a Result or an Operation. On an Ok the request goes on. On an Err the problem is sent, and neither
 * later hooks nor the handler run.
 *
 * @example
 * ```ts
 * const signedIn = fastifyGuard((request) => findUser(request.headers.authorization ?? ''));
 * app.get('/me', { onRequest: signedIn }, fastifyRoute((request) => Result.ok(signedIn.valueFor(request))));
 * ```
 */
export function fastifyGuard<
  Returned extends OutcomeLike,
  Route extends RouteGenericInterface,
  Schema extends FastifySchema,
  Provider extends FastifyTypeProvider,
  Config,
  Logger extends FastifyBaseLogger,
  Server extends RawServerBase = RawServerDefault,
  RawRequest extends RawRequestDefaultExpression<Server> = RawRequestDefaultExpression<Server>,
  RawReply extends RawReplyDefaultExpression<Server> = RawReplyDefaultExpression<Server>,
  const Faults extends object = object,
>(
  check: Handler<Returned, Route, Schema, Provider, Config, Logger, Server, RawRequest, RawReply>,
  options?: FastifyProfile & Pick<ResponseOptions, 'headers'> & FaultsOption<Returned, Faults>,
): FastifyGuard<
  OkOf<Returned>,
  FastifyRequest<Route, Server, RawRequest, Schema, Provider, Config, Logger>,
  FastifyReply<Route, Server, RawRequest, RawReply, Config, Schema, Provider>
>;
export function fastifyGuard(
  check: (request: never, reply: never) => unknown,
  options: object = {},
): FastifyGuard<unknown, never, never> {
  const values = new WeakMap<FastifyRequestLike, unknown>();

  async function guard(
    this: unknown,
    request: FastifyRequestLike,
    reply: FastifyReplyLike,
    ...rest: unknown[]
  ): Promise<void> {
    // Only `preParsing` has a payload and runs before the handler. In a hook that runs as a
    // response is sent, sending the problem would call the guard again, without end.
    if (rest.length > 1 && !isStream(rest[0]))
      throw new TypeError('A guard runs in onRequest, preParsing, preValidation or preHandler');

    const exchange = new FastifyExchange(options, reply);
    let refusal: () => unknown;
    try {
      const outcome: unknown = await Reflect.apply(check, this, [request, reply]);
      if (isOperationSource(outcome) && outcome.isOk && !exchange.isSentByHandler(outcome.value)) {
        // This throws for an Ok that holds a Result or a promise, which may be a failure.
        sendable(outcome.value);
        values.set(request, outcome.value);
        return;
      }
      refusal = () => outcome;
    } catch (thrown) {
      refusal = () => {
        throw thrown;
      };
    }
    await exchange.run(refusal);
    // After a hook settles, Fastify goes on unless the response has ended. It has not ended if the
    // caller left during an async `onSend` hook, so the guard must never settle.
    await new Promise(ignore);
  }

  const valueFor = (request: FastifyRequestLike): unknown => {
    if (values.has(request)) return values.get(request);
    throw new TypeError('The guard has not let this request through: add it as a hook');
  };
  return Object.assign(withContract(guard, options), { valueFor });
}
