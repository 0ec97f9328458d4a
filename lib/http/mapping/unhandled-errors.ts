// An error handler keeps the status and the headers that its framework alone would send.
import { Fault } from '../../faults/index.js';
import { HIDDEN_DETAIL, messageOf } from '../../faults/internal.js';
import { isRecord } from '../../support/is-record.js';
import type { ResponseHeaders } from '../options.js';
import { isResponse } from './content.js';
import type { Exchange } from './exchange.js';
import { FrameworkFault, isStatusFrom, responseOf, toFrameworkFault } from './framework-errors.js';

/** What a framework's default error handler uses for its response. */
interface DefaultResponse {
  /** The error's own status. */
  readonly status: number | undefined;
  /** The status that was set on the response, for an error without one. */
  readonly presetStatus?: number | undefined;
  readonly headers?: unknown;
}

/** How a framework's default error handler reads an error. */
export type ErrorRule = (error: Record<string, unknown>, exchange: Exchange) => DefaultResponse;

/** The rule of finalhandler, which takes an error's headers only together with its status. */
export const expressRule: ErrorRule = (error, exchange) => {
  const status = firstErrorStatus(error.status, error.statusCode);
  const presetStatus = firstErrorStatus(exchange.presetStatus?.());
  return { status, presetStatus, headers: status === undefined ? undefined : error.headers };
};

/** The rule of Fastify's `defaultErrorHandler`. */
export const fastifyRule: ErrorRule = (error, exchange) => ({
  status: firstErrorStatus(error.statusCode, error.status),
  presetStatus: firstErrorStatus(exchange.presetStatus?.()),
  headers: error.headers,
});

/** The rule of Hono, which sends a 500 unless the error has a `getResponse` method. */
export const honoRule: ErrorRule = (error) => {
  const response = responseOf(error);
  return { status: isResponse(response) ? firstErrorStatus(response.status) : undefined };
};

/** Converts what reached an error handler. Returns `undefined` to leave it to the usual mapping. */
export function toUnhandledFault(
  thrown: unknown,
  exchange: Exchange,
  rule: ErrorRule,
): Fault | undefined {
  if (Fault.is(thrown) || Array.isArray(thrown)) return undefined;
  const error = isRecord(thrown) ? thrown : {};
  if (isFromUpstream(error)) return toFrameworkFault(thrown);

  const { status: ownStatus, presetStatus, headers: given } = rule(error, exchange);
  const marked = toFrameworkFault(thrown, ownStatus ?? presetStatus);
  if (marked) return marked;

  const status = ownStatus ?? presetStatus ?? 500;
  // Cast: each header is checked as it is added. Like the frameworks, this reads only own properties.
  const headers = isRecord(given) ? ({ ...given } as ResponseHeaders) : undefined;
  if (status === 500 && !headers) return undefined;
  const isExposed = error.expose === true || exchange.options.exposeInternals;
  const message = isExposed ? messageOf(thrown) : HIDDEN_DETAIL;
  return new FrameworkFault(status, message, { headers, isUnexpected: ownStatus === undefined });
}

/**
 * Converts a rate limiter's error, whose message is for the client although it has no mark. The
 * limiter has set `Retry-After`, or the error is a 429 with no other field.
 */
export function toRateLimitFault(error: unknown, exchange: Exchange): Fault | undefined {
  if (!isRecord(error) || Fault.is(error) || isFromUpstream(error)) return undefined;
  const { statusCode, message, headers } = error;
  if (!isStatusFrom(400, statusCode) || statusCode >= 500 || headers) return undefined;
  const isBare = statusCode === 429 && Object.keys(error).length === 1;
  const isLimited = isBare || exchange.presetHeader?.('retry-after');
  return isLimited && !toFrameworkFault(error)
    ? new FrameworkFault(statusCode, message)
    : undefined;
}

/** The error of an HTTP client carries a `response`, and its status is another server's. */
function isFromUpstream({ response }: Record<string, unknown>): boolean {
  return response !== undefined;
}

function firstErrorStatus(...statuses: unknown[]): number | undefined {
  return statuses.find((status) => isStatusFrom(400, status));
}
