import { once } from 'node:events';
import { request, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterEach, expect } from '@jest/globals';
import type { FastifyInstance } from 'fastify';
import { createResponder, type Profile, type ResponseOptions } from 'twotrack/http';
import { frameworks, type FrameworkName, type Route, type Setters } from './servers.js';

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

export interface Asking {
  path?: string;
  headers?: Record<string, string>;
  body?: string;
}

/** Listens on a free loopback port until the test ends. */
export async function listen(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  running.push(server);
  const { port } = server.address() as AddressInfo;

  const open = (method = 'GET', { path = '/things/7?token=secret', headers, body }: Asking = {}) =>
    request({
      host: '127.0.0.1',
      port,
      method,
      path,
      headers: { traceparent: `00-${traceId}-00f067aa0ba902b7-01`, ...headers },
      agent: false,
    }).end(body);

  /** The response, with its body still unread. */
  const begin = async (method?: string, asking?: Asking) =>
    ((await once(open(method, asking), 'response')) as [IncomingMessage])[0];

  const ask = async (method?: string, asking?: Asking) => {
    const response = await begin(method, asking);
    const headers = Object.entries(response.headers).filter(([name]) => !TRANSPORT.includes(name));
    return {
      status: response.statusCode,
      headers: Object.fromEntries(headers),
      body: await text(response),
    };
  };
  return { open, begin, ask, url: `http://127.0.0.1:${port}/` };
}

export async function listenOnFastify(app: Pick<FastifyInstance, 'ready' | 'server'>) {
  await app.ready();
  return listen(app.server);
}

/** Some specs return what the types forbid. */
type Handler = (raw: ServerResponse, set: Setters) => unknown;

interface Setting extends ResponseOptions<never> {
  earlier?: Record<string, string>;
  profile?: Profile;
}

/** Serves one route at every path, and records what `onError` and the framework are given. */
export async function start(
  name: FrameworkName,
  handler: Handler,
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

/** Serves the same handler without twotrack. */
export async function startPlain(
  name: FrameworkName,
  handler: Handler,
  { earlier = {} }: Setting = {},
) {
  const route = { handler: handler as Route['handler'], options: {}, earlier };
  return listen(
    await frameworks[name]({ ...route, responder: undefined, watch: (value) => value }),
  );
}

/** What the handler answers with twotrack and without it, and what `onError` heard. */
export async function askBoth(name: FrameworkName, handler: Handler, setting?: Setting) {
  const { ask, reported } = await start(name, handler, setting);
  const plain = await (await startPlain(name, handler, setting)).ask();
  return { ours: await ask(), plain, reported };
}

export type Answer = Awaited<ReturnType<Awaited<ReturnType<typeof listen>>['ask']>>;

/** The status, the body and the named headers of an answer. */
export const partsOf = ({ status, headers, body }: Answer, ...names: string[]) => ({
  status,
  body,
  ...Object.fromEntries(names.map((name) => [name, headers[name]])),
});

/** The members of an answer that must be a problem, under the status that it states. */
export function problemIn({ status, headers, body }: Answer): unknown {
  expect(headers['content-type']).toBe('application/problem+json');
  const members: unknown = JSON.parse(body);
  expect(members).toMatchObject({ status, traceId });
  return members;
}

export const saying = (words: string) =>
  expect.objectContaining({ message: expect.stringContaining(words) });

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
