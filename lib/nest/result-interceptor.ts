import {
  Catch,
  type ArgumentsHost,
  type CallHandler,
  type ExceptionFilter,
  type ExecutionContext,
  type NestInterceptor,
} from '@nestjs/common';
import { catchError, throwError, type Observable } from 'rxjs';
import { err } from '../core/internal.js';
import { Fault } from '../faults/index.js';
import { send, type Profile } from '../http/index.js';
import { prepareFailure } from '../http/internal.js';
import {
  exceptionFor,
  failureIn,
  graphqlException,
  outcomeBehind,
  payloadOf,
} from './exceptions.js';
import { unwrapFieldResolvers } from './field-resolvers.js';
import { applyGlobalsToGateways } from './gateways.js';
import { writeFailure, type Response } from './response.js';
import { handleUnwrapped } from './unwrap.js';

/**
 * Returns an Ok's value to Nest, and sends an Err or a thrown fault as a problem: over HTTP, and
 * from microservices, gateways, resolvers and event streams. Guards run before any interceptor, so
 * this class is also a filter for the faults that guards throw.
 *
 * @example
 * ```ts
 * const results = new ResultInterceptor();
 * nestApp.useGlobalInterceptors(results).useGlobalFilters(results);
 * ```
 */
export class ResultInterceptor implements NestInterceptor, ExceptionFilter<Fault> {
  static {
    Catch(Fault)(this);
    applyGlobalsToGateways((enhancer) => enhancer instanceof this);
  }

  /** Takes the profile that decides how failures are sent. */
  constructor(private readonly profile: Profile = {}) {}

  /** Called by Nest around each handler. */
  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    const { profile } = this;
    if (context.getType<string>() === 'graphql') unwrapFieldResolvers(context, profile);
    return handleUnwrapped(context.getHandler(), next, profile).pipe(
      catchError((thrown: unknown) => {
        const failed = outcomeBehind(thrown);
        throw failed ? exceptionFor(failed, profile, context) : thrown;
      }),
    );
  }

  /**
   * Called by Nest with a fault that was thrown outside the interceptors, or with an exception that
   * a subclass lists in its own `@Catch`.
   */
  catch(fault: Fault, host: ArgumentsHost): Promise<void> {
    // Such a subclass also catches what `intercept` throws, which must not be mapped and reported again.
    const prepared = failureIn(fault);
    const payload = (): object =>
      payloadOf(prepared ?? prepareFailure(err(fault), this.profile, undefined));

    switch (host.getType<string>()) {
      case 'http': {
        const response = host.switchToHttp().getResponse<Response>();
        if (!prepared) return send(response, err(fault), this.profile);
        writeFailure(response, prepared.status, prepared.body);
        return Promise.resolve();
      }
      case 'rpc': {
        const error = payload();
        // Cast: a microservice expects its error in an Observable, and the released signature must stay.
        return throwError(() => error) as unknown as Promise<void>;
      }
      case 'ws': {
        const error = payload();
        host.switchToWs().getClient<Socket>().emit?.('exception', error);
        return Promise.resolve();
      }
      default:
        // GraphQL takes what a filter throws as the resolver's error.
        if (!prepared) throw graphqlException(err(fault), this.profile);
        // eslint-disable-next-line @typescript-eslint/only-throw-error -- it is the exception from `intercept`
        throw fault;
    }
  }
}

/** A gateway's client. Nest sends no exception to one that cannot emit. */
interface Socket {
  emit?(event: string, data: unknown): unknown;
}
