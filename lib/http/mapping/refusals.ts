// The errors that a framework marks as meant for the client. A bare `status` is no such mark: the
// errors of HTTP clients have one too, and it is an upstream's.
import { Fault, ValidationError, type ValidationIssue } from '../../faults/index.js';
import { isError } from '../../support/is-error.js';
import { isRecord } from '../../support/is-record.js';
import { keysOfPointer } from '../../support/json-pointer.js';
import { nameOfStatus, phraseOfStatus } from '../../support/status-phrases.js';
import type { ResponseHeaders } from '../options.js';
import type { Host } from './host.js';

/** A framework's error as a fault, with the headers that it asks for. */
export class Refusal extends /* @__PURE__ */ Fault.define<string>('Refusal', { expose: true }) {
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
interface Marked {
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

/** The fault that stands for a framework's refusal; `undefined` for any other error. */
export function refusalOf(error: unknown): Fault | undefined {
  if (!isError(error) || Fault.is(error)) return undefined;
  const marked: Marked = error;
  const status = marked.statusCode ?? marked.status;
  if (!isStatus(status)) return undefined;

  // Hono's HTTPException.
  if (typeof marked.getResponse === 'function')
    return new Refusal(status, error.message, marked.res?.headers);
  const isFastifys =
    typeof marked.validationContext === 'string' || String(marked.code).startsWith('FST_');
  if (isFastifys && status === 400 && Array.isArray(marked.validation)) {
    return new ValidationError(error.message, { issues: marked.validation.map(issueOf) });
  }
  // `expose` is the mark of http-errors, and a URIError is Express's answer to a malformed path.
  const isForClient =
    marked.expose === true || (status < 500 && (isFastifys || error.name === 'URIError'));
  return isForClient ? new Refusal(status, error.message, headersOf(marked)) : undefined;
}

/**
 * A rate limiter marks its refusal by nothing but a `statusCode`. It is told from an upstream's by
 * the `Retry-After` that it has set, or as a 429 that holds nothing else.
 */
export function limiterRefusalOf(error: unknown, host: Host): Fault | undefined {
  if (!isRecord(error) || Fault.is(error)) return undefined;
  const { statusCode, message } = error;
  if (!isStatus(statusCode) || statusCode >= 500) return undefined;
  const isBare = statusCode === 429 && Object.keys(error).length === 1;
  return isBare || host.header?.('retry-after')
    ? new Refusal(statusCode, message, undefined)
    : undefined;
}

/** An error never answers as a success. */
function isStatus(status: unknown): status is number {
  return typeof status === 'number' && Number.isInteger(status) && status >= 300 && status < 600;
}

function headersOf({ headers }: Marked): ResponseHeaders | undefined {
  // Cast: each is checked as it is added.
  return isRecord(headers) ? (headers as ResponseHeaders) : undefined;
}

/** One of Ajv's errors, whose path is a JSON pointer. */
function issueOf(issue: unknown): ValidationIssue {
  const { instancePath, params, message } = isRecord(issue) ? issue : {};
  const path = typeof instancePath === 'string' ? keysOfPointer(instancePath) : [];
  if (isRecord(params) && typeof params.missingProperty === 'string')
    path.push(params.missingProperty);
  return { path, message: typeof message === 'string' ? message : 'is invalid' };
}
