import type { Reply } from '../mapping/reply.js';
import { bytesOf, statesLength } from './delivery.js';

/** The reply's headers, with the length where a server cannot take it from the body. */
export function webHeaders({ status, headers, body }: Reply, isHead: boolean): Headers {
  const all = new Headers();
  for (const [name, values] of Object.entries(headers)) {
    for (const value of [values].flat()) all.append(name, value);
  }
  if ((isHead || body === undefined) && statesLength(status)) {
    all.set('content-length', String(bytesOf(body).length));
  }
  return all;
}

export function webBody({ body }: Reply, isHead: boolean): string | Uint8Array<ArrayBuffer> | null {
  // Cast: the DOM's types rule out views of shared memory, which a body is not expected to be.
  return isHead ? null : ((body as string | Uint8Array<ArrayBuffer> | undefined) ?? null);
}

export function webResponse(reply: Reply, isHead: boolean): Response {
  return new Response(webBody(reply, isHead), {
    status: reply.status,
    headers: webHeaders(reply, isHead),
  });
}
