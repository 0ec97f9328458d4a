// The errors that a framework marks as meant for the client. A bare `status` is not such a mark:
// the errors of HTTP clients have one too, which is the upstream server's.
import { Fault, ValidationError, type ValidationIssue } from '../../faults/index.js';
import { isError } from '../../support/is-error.js';
import { isRecord } from '../../support/is-record.js';
import { keysOfPointer } from '../../support/json-pointer.js';
import { nameOfStatus, phraseOfStatus } from '../../support/status-phrases.js';
import type { ResponseHeaders } from '../options.js';
import type { Exchange } from './exchange.js';

/**
 * A framework's error as a fault, with the headers that it asks for. `onFailure` sees the `name`
 * "Refusal", which is released behaviour.
 */
export class FrameworkFault
  extends /* @__PURE__ */ Fault.define<string>('Refusal', { expose: true })
{
  override readonly code: string;

  constructor(
    override readonly httpStatus: number,
    message: unknown,
    readonly headers: ResponseHeaders | undefined,
  ) {
    super(typeof message === 'string' && message ? message : phraseOfStatus(httpStatus));
    this.code = nameOfStatus(httpStatus);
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
  readonly res?: Response | undefined;
}

/** Converts an error that a framework has marked for the client. Returns `undefined` for any other. */
export function toFrameworkFault(error: unknown): Fault | undefined {
  if (!isError(error) || Fault.is(error)) return undefined;
  const marked: FrameworkError = error;
  const status = marked.statusCode ?? marked.status;
  if (!isStatus(status)) return undefined;

  // Hono's HTTPException.
  if (typeof marked.getResponse === 'function')
    return new FrameworkFault(status, error.message, marked.res?.headers);
  const isFromFastify =
    typeof marked.validationContext === 'string' || String(marked.code).startsWith('FST_');
  if (isFromFastify && status === 400 && Array.isArray(marked.validation)) {
    return new ValidationError(error.message, { issues: marked.validation.map(issueOf) });
  }
  // `expose` is the mark of http-errors, and a URIError is what Express throws for a malformed path.
  const isForClient =
    marked.expose === true || (status < 500 && (isFromFastify || error.name === 'URIError'));
  return isForClient ? new FrameworkFault(status, error.message, headersOf(marked)) : undefined;
}

/**
 * Converts a rate limiter's error, which has only a `statusCode`. It differs from an upstream's error
 * in that the limiter has set `Retry-After`, or in being a 429 with no other field.
 */
export function toRateLimitFault(error: unknown, exchange: Exchange): Fault | undefined {
  if (!isRecord(error) || Fault.is(error)) return undefined;
  const { statusCode, message } = error;
  if (!isStatus(statusCode) || statusCode >= 500) return undefined;
  const isBare = statusCode === 429 && Object.keys(error).length === 1;
  return isBare || exchange.presetHeader?.('retry-after')
    ? new FrameworkFault(statusCode, message, undefined)
    : undefined;
}

/** An error is never sent with the status of a success. */
function isStatus(status: unknown): status is number {
  return typeof status === 'number' && Number.isInteger(status) && status >= 300 && status < 600;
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
