import type { Chunks } from '../../support/streams.js';
import type { Exchange } from '../mapping/exchange.js';
import { bytesOf, hasContentLength, isChunks, type Reply } from '../mapping/reply.js';
import { writeHeaders, type HeaderStore } from './header-store.js';
import { ServerExchange } from './server-exchange.js';
import { webStream } from './streaming.js';

/** An exchange whose framework does not serialise JSON never gets a `Payload`. */
type WebBody = string | Uint8Array<ArrayBuffer> | Chunks | undefined;

/** Sends by returning a Web `Response`. */
export class WebExchange extends ServerExchange<Response, Request> {
  protected override isClientGone(): boolean {
    return this.request.signal.aborted;
  }

  protected override disconnectReasons(): unknown[] {
    return [this.request.signal.reason, ...super.disconnectReasons()];
  }

  protected write(reply: Reply): Response {
    return webResponse(reply, this);
  }
}

/** Returns the `Response` for a reply. The reply's headers are written over those in `headers`. */
export function webResponse(
  reply: Reply,
  exchange: Exchange<{ readonly method?: string | undefined } | undefined>,
  headers: Headers = new Headers(),
): Response {
  const { status } = reply;
  // Cast: see `WebBody`. The DOM's types also rule out shared memory, which a body is not expected to use.
  const body = reply.fullBody ?? (reply.body as WebBody);
  const isHead = exchange.request?.method === 'HEAD';
  writeHeaders(reply, storeOf(headers));

  if (isChunks(body)) {
    if (reply.length !== undefined) headers.set('content-length', String(reply.length));
    if (isHead) body.close();
    return new Response(isHead ? null : webStream(body, exchange), { status, headers });
  }
  // When a body is sent, the server takes the length from it.
  if ((isHead || body === undefined) && hasContentLength(status))
    headers.set('content-length', String(bytesOf(body).length));
  else headers.delete('content-length');
  return new Response(isHead ? null : (body ?? null), { status, headers });
}

function storeOf(headers: Headers): HeaderStore {
  return {
    getHeaders: () => Object.fromEntries(headers),
    getHeader: (name) =>
      name === 'set-cookie' ? headers.getSetCookie() : (headers.get(name) ?? undefined),
    setHeader(name, values) {
      headers.delete(name);
      for (const value of [values].flat()) headers.append(name, value);
    },
    removeHeader(name) {
      headers.delete(name);
    },
  };
}
