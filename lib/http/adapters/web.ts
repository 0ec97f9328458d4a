import type { Chunks } from '../../support/streams.js';
import type { Host } from '../mapping/host.js';
import { isChunks, type Reply } from '../mapping/reply.js';
import { report } from '../mapping/report.js';
import type { ResponseOptions } from '../options.js';
import { bytesOf, clientGone, dropBody, statesLength } from './delivery.js';
import { writeHeaders, type HeaderStore } from './header-store.js';
import { webStream } from './streaming.js';

/** A host that does not serialise gets no `Data`. */
type WebBody = string | Uint8Array<ArrayBuffer> | Chunks | undefined;

/** The `Response` for a reply, with its headers laid over `headers`. */
export function webResponse(
  reply: Reply,
  options: ResponseOptions<never>,
  host: Host,
  method: string | undefined,
  headers: Headers = new Headers(),
): Response {
  const { status } = reply;
  // Cast: see `WebBody`. The DOM's types also rule out views of shared memory, which a body is not expected to be.
  const body = reply.body as WebBody;
  const isHead = method === 'HEAD';
  writeHeaders(reply, storeOf(headers));

  if (isChunks(body)) {
    if (reply.length !== undefined) headers.set('content-length', String(reply.length));
    if (isHead) body.close();
    const onError = (error: unknown): void => {
      report(error, options, host);
    };
    return new Response(isHead ? null : webStream(body, onError), { status, headers });
  }
  // Otherwise the server takes the length from the body.
  if ((isHead || body === undefined) && statesLength(status))
    headers.set('content-length', String(bytesOf(body).length));
  else headers.delete('content-length');
  return new Response(isHead ? null : (body ?? null), { status, headers });
}

/** Tells `onError` of a client that has left, and closes the stream that no server would then read. */
export function checkClient(
  reply: Reply,
  options: ResponseOptions<never>,
  host: Host,
  { signal }: Request,
): void {
  if (signal.aborted) {
    report(clientGone(reply), options, host);
    dropBody(reply);
  }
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
