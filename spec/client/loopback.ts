import { once } from 'node:events';
import {
  createServer,
  type IncomingHttpHeaders,
  type OutgoingHttpHeaders,
  type ServerResponse,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

/** A request as the server saw it. */
export interface Seen {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
  /** Settles when the response has been sent whole, or its connection is gone. */
  closed: Promise<unknown>;
}

export type Responder = (response: ServerResponse, request: Seen) => unknown;

/** Starts a server that answers with each responder in turn, and from then on with the last. */
export async function listen(...responders: Responder[]) {
  const seen: Seen[] = [];
  const server = createServer((incoming, response) => {
    const { method = '', url = '', headers } = incoming;
    const closed = new Promise((resolve) => response.on('close', resolve));
    buffer(incoming).then(
      (body) => {
        const request = { method, url, headers, body, closed };
        const responder = responders[seen.length] ?? responders.at(-1) ?? reply(204);
        seen.push(request);
        responder(response, request);
      },
      () => response.destroy(),
    );
  });
  // An idle connection that the server ends would race with the next request.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  // Cast: it listens on a port, not on a pipe.
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const close = () => {
    server.close().closeAllConnections();
  };
  return { url, seen, close };
}

export const reply =
  (status: number, body: string | Uint8Array = '', headers: OutgoingHttpHeaders = {}): Responder =>
  (response) =>
    response.writeHead(status, headers).end(body);

/** Sends the headers and the start of a body, and never the rest. */
export const unfinished =
  (
    status = 200,
    start: string | Uint8Array = '[1,',
    headers: OutgoingHttpHeaders = {},
  ): Responder =>
  (response) =>
    response.writeHead(status, headers).write(start);

/** Writes in place of an HTTP response, and hangs up. */
export const raw =
  (text: string): Responder =>
  (response) =>
    response.socket?.end(text);

export const stall: Responder = () => undefined;
export const reset: Responder = (response) => response.socket?.resetAndDestroy();
export const truncate = raw('HTTP/1.1 200 OK\r\ncontent-length: 99\r\n\r\n[1]');
