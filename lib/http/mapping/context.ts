import type { ErrorContext, RequestLike } from '../options.js';
import { encodeLocation, isHeaders } from './headers.js';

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

/** Adds the request as a property that is not enumerable, so that it is neither logged nor compared. */
export function withRequest(context: ErrorContext, request: unknown): ErrorContext {
  return Object.defineProperty(context, 'request', { value: request });
}

function traceparentOf({ headers }: RequestLike): unknown {
  if (!headers) return undefined;
  return isHeaders(headers) ? headers.get('traceparent') : headers.traceparent;
}

function traceIdOf(traceparent: unknown): string | undefined {
  if (typeof traceparent !== 'string') return undefined;
  const [, version, traceId, more] = TRACEPARENT.exec(traceparent) ?? [];
  return version === '00' && more ? undefined : traceId;
}

function pathOf(url: string): string {
  const path = encodeLocation(url.replace(ORIGIN, '').split(/[?#]/, 1)[0] || '/');
  // As a reference, `//a/b` names the host `a`. With the dot it names the same path on this one.
  return path.startsWith('//') ? `/.${path}` : path;
}
