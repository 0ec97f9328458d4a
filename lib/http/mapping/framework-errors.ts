// The errors whose message a framework has written for the client. Inside a route, only these keep
// their status: a bare `status` may be that of an HTTP client's upstream server.
import { Fault, ValidationError, type ValidationIssue } from '../../faults/index.js';
import { defineHidden } from '../../support/define-hidden.js';
import { isError } from '../../support/is-error.js';
import { isRecord } from '../../support/is-record.js';
import { keysOfPointer } from '../../support/json-pointer.js';
import { nameOfStatus, phraseOfStatus } from '../../support/status-phrases.js';
import type { ResponseHeaders } from '../options.js';
import { isFetched, isResponse } from './content.js';

interface FrameworkFaultOptions {
  /** The headers that the error asks for. */
  readonly headers?: ResponseHeaders | undefined;
  /** A response whose body holds the message, which can only be read asynchronously. */
  readonly unread?: Response | undefined;
  /** Whether the status came from the response, so that the error itself may be a bug. */
  readonly isUnexpected?: boolean;
}

/**
 * A framework's error as a fault, with the headers that it asks for. `onFailure` sees the `name`
 * "Refusal", which is released behaviour.
 */
export class FrameworkFault
  extends /* @__PURE__ */ Fault.define<string>('Refusal', { expose: true })
{
  override readonly code: string;
  readonly headers: ResponseHeaders | undefined;
  declare readonly unread: Response | undefined;
  declare readonly isUnexpected: boolean;

  constructor(
    override readonly httpStatus: number,
    message: unknown,
    { headers, unread, isUnexpected = false }: FrameworkFaultOptions = {},
  ) {
    super(typeof message === 'string' && message ? message : phraseOfStatus(httpStatus));
    this.code = nameOfStatus(httpStatus);
    this.headers = headers;
    defineHidden(this, { unread, isUnexpected });
  }
}

/** The members by which frameworks mark their errors. */
interface FrameworkError {
  readonly message: string;
  readonly status?: unknown;
  readonly statusCode?: unknown;
  readonly headers?: unknown;
  readonly code?: unknown;
  readonly expose?: unknown;
  readonly validation?: unknown;
  readonly validationContext?: unknown;
  readonly getResponse?: unknown;
  readonly getStatus?: unknown;
  readonly res?: Response | undefined;
}

/**
 * Converts an error that a framework has marked for the client. Returns `undefined` for any other.
 * An error handler passes the status that its framework would send.
 */
export function toFrameworkFault(error: unknown, sentStatus?: number): Fault | undefined {
  if (!isError(error) || Fault.is(error)) return undefined;
  const marked: FrameworkError = error;
  const status = sentStatus ?? marked.statusCode ?? marked.status;
  // Hono's HTTPException may be a redirect.
  if (!isStatusFrom(300, status)) return undefined;

  if (typeof marked.getResponse === 'function') return fromException(marked, status);
  const isFromFastify =
    typeof marked.validationContext === 'string' || String(marked.code).startsWith('FST_');
  if (isFromFastify && status === 400 && Array.isArray(marked.validation)) {
    return new ValidationError(error.message, { issues: marked.validation.map(issueOf) });
  }
  // `expose` is the mark of http-errors, and a URIError is what Express throws for a malformed path.
  const isForClient =
    marked.expose === true || (status < 500 && (isFromFastify || error.name === 'URIError'));
  return isForClient
    ? new FrameworkFault(status, error.message, { headers: headersOf(marked) })
    : undefined;
}

/** Converts Nest's `HttpException` or Hono's `HTTPException`. */
function fromException(exception: FrameworkError, status: number): Fault {
  const { message, res, getStatus } = exception;
  // Hono cannot make the response to a 304, and a redirect has no message to read.
  const response = res ?? (status >= 400 ? responseOf(exception) : undefined);
  if (typeof getStatus === 'function')
    return new FrameworkFault(status, messageInBody(response) ?? message);
  // A fetched response holds an upstream's text.
  const own = isResponse(response) && !isFetched(response) ? response : undefined;
  const headers = (res ?? own)?.headers;
  return new FrameworkFault(status, message, { headers, unread: message ? undefined : own });
}

/** Returns the result of an exception's `getResponse`, or `undefined` if that is missing or throws. */
export function responseOf(exception: { readonly getResponse?: unknown }): unknown {
  const { getResponse } = exception;
  try {
    return typeof getResponse === 'function'
      ? Reflect.apply(getResponse, exception, [])
      : undefined;
  } catch {
    return undefined;
  }
}

/** Returns the `message` of a JSON body. Nest's validation puts a list of messages there. */
export function messageInBody(body: unknown): string | undefined {
  const messages: unknown[] = isRecord(body) ? [body.message].flat() : [];
  return messages.filter((message) => typeof message === 'string').join('; ') || undefined;
}

export function isStatusFrom(lowest: number, status: unknown): status is number {
  return typeof status === 'number' && Number.isInteger(status) && status >= lowest && status < 600;
}

function headersOf({ headers }: FrameworkError): ResponseHeaders | undefined {
  // Cast: each header is checked as it is added.
  return isRecord(headers) ? (headers as ResponseHeaders) : undefined;
}

/** Converts one of Ajv's errors, whose path is a JSON pointer. */
function issueOf(issue: unknown): ValidationIssue {
  const { instancePath, params, message } = isRecord(issue) ? issue : {};
  const path = typeof instancePath === 'string' ? keysOfPointer(instancePath) : [];
  if (isRecord(params) && typeof params.missingProperty === 'string')
    path.push(params.missingProperty);
  return { path, message: typeof message === 'string' ? message : 'is invalid' };
}
