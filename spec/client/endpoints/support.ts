import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, beforeEach } from '@jest/globals';

interface Seen {
  url: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** A loopback server that keeps the requests of the running test, and answers as it is told. */
export function useServer() {
  const state = {
    baseUrl: '',
    seen: [] as Seen[],
    answer: { status: 200, type: 'application/json', body: '' },
  };
  const server = createServer((request, response) => {
    void buffer(request).then((body) => {
      state.seen.push({ url: request.url!, headers: request.headers, body });
      response
        .writeHead(state.answer.status, { 'content-type': state.answer.type })
        .end(state.answer.body);
    });
  });
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    state.baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  });
  beforeEach(() => {
    state.seen = [];
    state.answer = { status: 200, type: 'application/json', body: '' };
  });
  afterAll(() => {
    server.close().closeAllConnections();
  });
  return state;
}
