// A failure as the exception that each of Nest's contexts sends to its caller.
import { HttpException, type ExecutionContext } from '@nestjs/common';
import { err } from '../core/internal.js';
import { Fault } from '../faults/index.js';
import type { Profile } from '../http/index.js';
import { prepareFailure } from '../http/internal.js';
import type { OperationSource } from '../operation/index.js';
import { defineHidden } from '../support/define-hidden.js';
import { isRecord } from '../support/is-record.js';
import { loadNestModule } from './load.js';
import { metadataOf } from './metadata.js';
import { deferContentType, type Response } from './response.js';
import { FailedOutcomeError } from './unwrap.js';

/** What a caller is sent for a failure, which has been hidden and reported by then. */
type Failure = ReturnType<typeof prepareFailure>;

const failures = /* @__PURE__ */ new WeakMap<object, Failure>();

/** Returns the failure that an exception carries, if this module made the exception. */
export function failureIn(exception: object): Failure | undefined {
  return failures.get(exception);
}

/** Returns the failed outcome behind a returned Err or a thrown fault, and `undefined` for any other throw. */
export function outcomeBehind(thrown: unknown): OperationSource | undefined {
  if (thrown instanceof FailedOutcomeError) return thrown.outcome;
  return Fault.is(thrown) ? err(thrown) : undefined;
}

/** Converts a failure to Nest's own exception, which outer interceptors and filters recognise. */
export function exceptionFor(
  failed: OperationSource,
  profile: Profile,
  context: ExecutionContext,
): Error {
  const type = context.getType<string>();
  if (type === 'graphql') return graphqlException(failed, profile);

  const response = type === 'http' ? context.switchToHttp().getResponse<Response>() : undefined;
  const failure = prepareFailure(failed, profile, response);
  const exception = messageException(type, failure) ?? httpException(failure);
  if (response) deferContentType(response, failure.body);
  // Once an event stream is open, Nest sends an error's message as the data of an `error` event.
  if (response && metadataOf(context.getHandler(), '__sse__'))
    exception.message = JSON.stringify(payloadOf(failure));
  return carry(exception, failure, failed);
}

/** Converts a failure to an exception whose `message` and `extensions` GraphQL copies into `errors`. */
export function graphqlException(failed: OperationSource, profile: Profile): Error {
  const failure = prepareFailure(failed, profile, undefined);
  const { body: problem } = failure;
  const { code, detail } = isRecord(problem) ? problem : {};
  const exception = Object.assign(httpException(failure), { extensions: { code, problem } });
  if (typeof detail === 'string') exception.message = detail;
  return carry(exception, failure, failed);
}

/** Returns the error of a message. A mapper's body that is not an object gets the wrapper that Nest gives it. */
export function payloadOf({ body }: Failure): object {
  return typeof body === 'object' && body !== null ? body : { status: 'error', message: body };
}

/** The package and the exception class of each context that handles messages. */
const MESSAGE_EXCEPTIONS: Record<string, [specifier: string, name: string] | undefined> = {
  rpc: ['@nestjs/microservices', 'RpcException'],
  ws: ['@nestjs/websockets', 'WsException'],
};

function messageException(type: string, failure: Failure): Error | undefined {
  const source = MESSAGE_EXCEPTIONS[type];
  if (!source) return undefined;
  const [specifier, name] = source;
  // Cast: the package is loaded at run time, since only an app that uses this context has it.
  const loaded = loadNestModule(specifier) as
    Record<string, new (error: object) => Error> | undefined;
  const Exception = loaded?.[name];
  return Exception && new Exception(payloadOf(failure));
}

function httpException({ status, body }: Failure): HttpException {
  // Cast: Nest sends an object as it is, and wraps anything else as a message.
  return new HttpException(body as object, status);
}

function carry(exception: Error, failure: Failure, cause: OperationSource): Error {
  failures.set(exception, failure);
  defineHidden(exception, { cause });
  return exception;
}
