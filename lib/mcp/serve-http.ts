import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { McpServer } from '@modelcontextprotocol/server';
import { AsyncResult } from '../core/index.js';
import { describe } from '../faults/internal.js';
import { exchangeFor } from './exchange.js';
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
  const exchange = exchangeFor(
    peer,
    handler,
    (request) =>
      peer.hostHeaderValidationResponse(request, peer.localhostAllowedHostnames()) ??
      peer.originValidationResponse(request, peer.localhostAllowedOrigins()) ??
      challenge(request, token),
  );
  const server = createServer((incoming, outgoing) => {
    exchange(incoming, outgoing).catch(() => outgoing.destroy());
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
