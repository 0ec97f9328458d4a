import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Job } from '../harness/protocol.js';
import { authorization, type Draft, type Order } from './contender.js';

/** Starts the server that all contenders call. Its one job tells the port. */
export async function load(): Promise<Record<string, Job>> {
  // Connections must outlast the other contenders' turns.
  const server = createServer({ keepAliveTimeout: 60_000 }, answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  // The open socket would keep this process alive after its parent.
  process.once('disconnect', () => process.exit());
  // Only a server on a pipe has another kind of address.
  const { port } = server.address() as AddressInfo;
  return { port: () => () => port };
}

/** Refuses a request that lacks any part, so that no contender gains by sending less. */
function answer(request: IncomingMessage, response: ServerResponse): void {
  const { method, url = '', headers } = request;
  const send = (status: number, order?: Order): void => {
    response.statusCode = status;
    response.setHeader('content-type', 'application/json').end(JSON.stringify(order));
  };
  const id = /^\/v1\/orders\/(\d+)\?currency=EUR$/.exec(url)?.[1];

  if (headers.authorization !== authorization) send(401);
  else if (method === 'GET' && id) send(200, { id: Number(id), item: 'teapot', quantity: 1 });
  else if (method !== 'POST' || url !== '/v1/orders') send(404);
  else if (headers['content-type'] !== 'application/json') send(415);
  else {
    let text = '';
    request.setEncoding('utf8').on('data', (chunk: string) => (text += chunk));
    request.on('end', () => {
      // The caller checks what comes back.
      send(201, { id: 1, ...(JSON.parse(text) as Draft) });
    });
  }
}
