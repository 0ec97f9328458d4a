import {
  Catch,
  HttpException,
  type ArgumentsHost,
  type CallHandler,
  type ExceptionFilter,
  type ExecutionContext,
  type NestInterceptor,
} from '@nestjs/common';
import { catchError, map, type Observable } from 'rxjs';
import { err } from '../core/internal.js';
import { Fault } from '../faults/index.js';
import { send, type Profile } from '../http/index.js';
import { prepareFailure } from '../http/internal.js';
import type { OperationSource } from '../operation/index.js';
import { deferContentType } from './content-type.js';
import { FailedOutcomeError, unwrap, unwrapInsideInterceptors } from './unwrap.js';

type Response = Parameters<typeof send>[0];

/**
 * Returns an Ok's value to Nest, and sends an Err or a thrown fault as a problem. Guards run
 * before any interceptor, so this class is also a filter for the faults that guards throw.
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
  }

  /** Takes the profile that decides how failures are sent. */
  constructor(private readonly profile: Profile = {}) {}

  /** Called by Nest around each handler. */
  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    unwrapInsideInterceptors(context.getHandler(), this.profile);
    return next.handle().pipe(
      map((returned) => unwrap(returned, this.profile)),
      catchError((thrown: unknown) => {
        if (thrown instanceof FailedOutcomeError) throw this.exceptionFor(thrown.outcome, context);
        throw Fault.is(thrown) ? this.exceptionFor(err(thrown), context) : thrown;
      }),
    );
  }

  /** Called by Nest with a fault that was thrown outside the interceptors. */
  catch(fault: Fault, host: ArgumentsHost): Promise<void> {
    const response = responseOf(host);
    if (!response) throw this.exceptionFor(err(fault), host);
    return send(response, err(fault), this.profile);
  }

  /** Converts a failure to Nest's own exception, which outer interceptors and filters recognise. */
  private exceptionFor(failed: OperationSource, host: ArgumentsHost): HttpException {
    const response = responseOf(host);
    const { status, body } = prepareFailure(failed, this.profile, response);
    if (response) deferContentType(response, body);
    // Cast: Nest sends an object as it is, and wraps anything else as a message.
    return new HttpException(body as object, status, { cause: failed });
  }
}

/** Returns the HTTP response. A resolver or a message handler has none. */
function responseOf(host: ArgumentsHost): Response | undefined {
  return host.getType() === 'http' ? host.switchToHttp().getResponse<Response>() : undefined;
}
