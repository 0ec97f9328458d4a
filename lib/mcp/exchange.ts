import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { McpHttpHandler } from '@modelcontextprotocol/server';
import { tryInternal } from '../core/internal.js';
import { ignore } from '../support/ignore.js';
import { Cancellations } from './cancellations.js';
import { memberOf } from './json.js';
import type { Peer } from './peer.js';

const SESSION = 'mcp-session-id';

/**
 * Returns a function that passes one of Node's requests to the SDK's handler, unless `refuse` returns
 * a response for it. A call is aborted when its client cancels it or closes the connection.
 */
export function exchangeFor(
  peer: Peer,
  handler: McpHttpHandler,
  refuse: (request: Request) => Response | undefined,
): (incoming: IncomingMessage, outgoing: ServerResponse) => Promise<void> {
  const cancellations = new Cancellations();
  // A `Request` follows its signal only until it is collected, and the SDK keeps just the signal.
  const openRequests = new Set<Request>();

  async function respond(received: Request, outgoing: ServerResponse): Promise<Response> {
    if (received.method !== 'POST') return handler.fetch(received);
    const read = await peer.readRequestBody(received);
    if (read.tooLarge) return tooLarge(peer.DEFAULT_MAX_REQUEST_BODY_SIZE);
    const parsedBody = tryInternal((): unknown => JSON.parse(read.text), ignore).value;

    const controller = new AbortController();
    const abort = (): void => {
      controller.abort();
    };
    const request = new Request(received, { body: read.text, signal: controller.signal });
    const session = request.headers.get(SESSION);
    const stopWatching = session
      ? cancellations.watch(session, [parsedBody].flat(), abort)
      : ignore;
    openRequests.add(request);
    outgoing.once('close', () => {
      abort();
      stopWatching();
      openRequests.delete(request);
    });
    // The id only tells clients apart. Nothing is stored for it, so it outlives a restart.
    if (memberOf(parsedBody, 'method') === 'initialize') outgoing.setHeader(SESSION, randomUUID());
    // Without `parsedBody` the SDK clones the request, which on Node 20 cuts it off from its signal.
    return handler.fetch(request, { parsedBody });
  }

  return async (incoming, outgoing) => {
    const request = requestOf(incoming);
    const response = refuse(request) ?? (await respond(request, outgoing));
    outgoing.writeHead(response.status, Object.fromEntries(response.headers)).flushHeaders();
    await pipeline(response.body ?? [], outgoing);
  };
}

function requestOf(incoming: IncomingMessage): Request {
  const { method = 'GET', headersDistinct } = incoming;
  const init = {
    method,
    headers: Object.entries(headersDistinct).map(([name, values = []]): [string, string] => [
      name,
      values.join(', '),
    ]),
    // Cast: Node's web streams are the global ones.
    body: method === 'POST' ? (Readable.toWeb(incoming) as ReadableStream) : null,
    duplex: 'half',
  };
  return new Request('http://127.0.0.1/mcp', init);
}

function tooLarge(limit: number): Response {
  const error = { code: -32_000, message: `The request's body is over ${limit} bytes.` };
  return Response.json({ jsonrpc: '2.0', error, id: null }, { status: 413 });
}
