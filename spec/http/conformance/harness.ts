import { once } from 'node:events';
import { request, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterEach } from '@jest/globals';
import { createResponder, type Profile, type ResponseOptions } from 'twotrack/http';
import { frameworks, type FrameworkName, type Route } from './servers.js';

export const traceId = '4bf92f3577b34da6a3ce929d0e0e4736';

/** Headers about the connection, which are the server's business. */
const TRANSPORT = ['date', 'connection', 'keep-alive'];

const running: Server[] = [];

afterEach(async () => {
  for (const server of running.splice(0)) {
    server.close().closeAllConnections();
    await once(server, 'close');
  }
});

/** Listens on a free loopback port until the test ends. */
export async function listen(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  running.push(server);
  const { port } = server.address() as AddressInfo;

  const open = (method = 'GET') =>
    request({
      host: '127.0.0.1',
      port,
      method,
      path: '/things/7?token=secret',
      headers: { traceparent: `00-${traceId}-00f067aa0ba902b7-01` },
      agent: false,
    }).end();

  const ask = async (method?: string) => {
    const [response] = (await once(open(method), 'response')) as [IncomingMessage];
    const headers = Object.entries(response.headers).filter(([name]) => !TRANSPORT.includes(name));
    return {
      status: response.statusCode,
      headers: Object.fromEntries(headers),
      body: await text(response),
    };
  };
  return { open, ask };
}

interface Setting extends ResponseOptions<never> {
  earlier?: Record<string, string>;
  profile?: Profile;
}

/** Serves one route at `/things/:id`, and records what `onError` and the framework are given. */
export async function start(
  name: FrameworkName,
  handler: (raw: ServerResponse) => unknown,
  { earlier = {}, profile, ...options }: Setting = {},
) {
  const reported: unknown[] = [];
  const traceIds: string[] = [];
  const returned: unknown[] = [];
  const server = await frameworks[name]({
    responder: createResponder({
      ...profile,
      onError: (error, context) => {
        reported.push(error);
        traceIds.push(context.traceId);
      },
    }),
    // Some specs return what the types forbid.
    handler: handler as Route['handler'],
    options,
    earlier,
    watch: (value) => {
      returned.push(value);
      return value;
    },
  });
  return { ...(await listen(server)), reported, traceIds, returned };
}

/** The whole of a response with this body. */
export function whole(status: number, type: string, body: string, headers: object = {}) {
  const length = String(Buffer.byteLength(body));
  return { status, headers: { 'content-type': type, 'content-length': length, ...headers }, body };
}

export const json = (status: number, value: unknown, headers?: object) =>
  whole(status, 'application/json; charset=utf-8', JSON.stringify(value), headers);

export const problem = (
  [status, title, section]: readonly [number, string, string],
  { detail, code, errors }: { detail: string; code: string; errors?: object },
  headers?: object,
) => {
  const type = `https://tools.ietf.org/html/${section}`;
  const body = { type, title, status, detail, instance: '/things/7', code, traceId, errors };
  return whole(status, 'application/problem+json', JSON.stringify(body), headers);
};

export const hidden = 'The request could not be completed.';

export const unexpected = (headers?: object) =>
  problem(
    [500, 'Internal Server Error', 'rfc9110#section-15.6.1'],
    { detail: hidden, code: 'Unexpected' },
    headers,
  );
