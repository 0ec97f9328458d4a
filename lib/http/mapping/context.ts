import type { ErrorContext, RequestLike } from '../options.js';

/** W3C Trace Context: a version, a trace id, a parent id and flags; later versions may add more. */
const TRACEPARENT =
  /^(?!ff)([\da-f]{2})-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-[\da-f]{2}(-|$)/;

const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i;

export function contextOf(request: RequestLike = {}): ErrorContext {
  const url = request.originalUrl ?? request.url;
  return {
    traceId: traceIdOf(traceparentOf(request)) ?? crypto.randomUUID().replaceAll('-', ''),
    method: request.method,
    instance: url === undefined ? undefined : pathOf(url),
  };
}

function traceparentOf({ headers }: RequestLike): unknown {
  if (!headers) return undefined;
  return isHeaders(headers) ? headers.get('traceparent') : headers.traceparent;
}

/** By shape, since some servers bring a `Headers` class of their own. */
export function isHeaders(headers: object): headers is Headers {
  return 'get' in headers && typeof headers.get === 'function';
}

function traceIdOf(traceparent: unknown): string | undefined {
  if (typeof traceparent !== 'string') return undefined;
  const [, version, traceId, more] = TRACEPARENT.exec(traceparent) ?? [];
  return version === '00' && more ? undefined : traceId;
}

function pathOf(url: string): string {
  return url.replace(ORIGIN, '').split(/[?#]/, 1)[0] || '/';
}
