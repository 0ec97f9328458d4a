import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { McpServer } from '@modelcontextprotocol/server';
import { AsyncResult } from '../core/index.js';
import { describe } from '../faults/internal.js';
import type { Peer } from './peer.js';
import { SetupError } from './setup-error.js';
import type { ToolServer } from './types.js';
import { TOKEN } from './variables.js';

const HOST = '127.0.0.1';

/** Serves on loopback. It holds the API's credentials, so a web page or another user must not get in. */
export function serveHttp(
  peer: Peer,
  createMcpServer: () => McpServer,
  port: number,
  given: string | undefined,
  report: (message: string) => void,
): AsyncResult<ToolServer, SetupError> {
  const token = given ?? randomBytes(32).toString('base64url');
  const handler = peer.createMcpHandler(createMcpServer, {
    onerror: ({ message }) => {
      report(message);
    },
  });
  const answer = async (request: Request): Promise<Response> =>
    peer.hostHeaderValidationResponse(request, peer.localhostAllowedHostnames()) ??
    peer.originValidationResponse(request, peer.localhostAllowedOrigins()) ??
    challenge(request, token) ??
    handler.fetch(request);
  const server = createServer((incoming, outgoing) => {
    exchange(incoming, outgoing, answer).catch(() => outgoing.destroy());
  });

  return AsyncResult.try(
    () => once(server.listen(port, HOST), 'listening'),
    (cause) => new SetupError(`Cannot listen on port ${port}: ${describe(cause)}`, { cause }),
  ).map(() => {
    // Cast: it listens on a port, not on a pipe.
    const url = `http://${HOST}:${(server.address() as AddressInfo).port}/mcp`;
    report(`Listening on ${url}`);
    if (given === undefined)
      report(
        `Send the header "Authorization: Bearer ${token}", or set ${TOKEN} to a token of your own.`,
      );
    const close = async (): Promise<void> => {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await Promise.all([handler.close(), closed]);
    };
    return { url, close };
  });
}

function challenge({ headers }: Request, token: string): Response | undefined {
  // Digests have one length, so the comparison takes one time.
  const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();
  const sent = /^bearer +(.+)$/i.exec(headers.get('authorization') ?? '')?.[1] ?? '';
  if (timingSafeEqual(digestOf(sent), digestOf(token))) return undefined;
  return new Response('The bearer token is missing or wrong.', {
    status: 401,
    headers: { 'www-authenticate': 'Bearer' },
  });
}

async function exchange(
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  answer: (request: Request) => Promise<Response>,
): Promise<void> {
  const controller = new AbortController();
  outgoing.once('close', () => {
    controller.abort();
  });
  const { method = 'GET', headersDistinct } = incoming;
  const init = {
    method,
    headers: Object.entries(headersDistinct).map(([name, values = []]): [string, string] => [
      name,
      values.join(', '),
    ]),
    signal: controller.signal,
    // Cast: Node's web streams are the global ones.
    body: method === 'POST' ? (Readable.toWeb(incoming) as ReadableStream) : null,
    duplex: 'half',
  };
  const response = await answer(new Request(`http://${HOST}/mcp`, init));
  outgoing.writeHead(response.status, [...response.headers].flat()).flushHeaders();
  await pipeline(response.body ?? [], outgoing);
}
