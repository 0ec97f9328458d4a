import type * as Http from 'node:http';
import type { AddressInfo } from 'node:net';
import { describe } from '../../faults/internal.js';
import { hostProcess } from '../../support/host-process.js';
import { excerptFor, Feed, type RecorderState } from './feed.js';
import type { LivePage, ServeOptions } from './live-page.js';
import { placesIn } from './places.js';
import { COMMANDS, EVENTS_PATH, SOURCE_PATH, type Command } from './protocol.js';
import { liveHtml } from './report.js';

/** The members of a recorder that the server uses. */
export type Served = RecorderState & Record<Command, () => void> & { onPageOpened?(): void };

const LOOPBACK = '127.0.0.1';

/** Other host names are refused, against DNS rebinding. Any port is allowed, for tunnels. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

const HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy': "frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

/** Serves a recorder's live page on loopback, without keeping the process alive. */
export async function serve(recorder: Served, { port = 0 }: ServeOptions = {}): Promise<LivePage> {
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new RangeError(`Expected port to be an integer from 0 to 65535, got ${describe(port)}`);
  }
  const { createServer } = await loadHttp();
  const site = new Site(recorder);
  const server = createServer((request, response) => {
    site.respond(request, response);
  });
  server.unref().on('connection', (socket) => socket.unref());
  await new Promise<void>((resolve, reject) => {
    server.on('error', reject).listen(port, LOOPBACK, resolve);
  });

  // Without this, the process would exit before its last flows are sent.
  const flush = (): void => {
    for (const feed of site.feeds) feed.flush();
  };
  process.on('beforeExit', flush);

  // Cast: only a pipe's address is a string.
  const address = server.address() as AddressInfo;
  return {
    url: `http://${LOOPBACK}:${address.port}/`,
    close: () =>
      new Promise((resolve) => {
        process.off('beforeExit', flush);
        flush();
        // Node hands a response's writes to the system on the next tick.
        setImmediate(() => {
          server.close(() => {
            resolve();
          });
          server.closeAllConnections();
        });
      }),
  };
}

/** Loads `node:http` without an `import`, which a bundler for browsers or workers would refuse. */
async function loadHttp(): Promise<typeof Http> {
  const { getBuiltinModule, versions } = hostProcess();
  const http = getBuiltinModule?.('node:http');
  if (http) return http;
  if (!versions?.node) throw new Error('serve() needs Node.js; in a browser, use toHtml()');
  // Before Node 20.16, only evaluated code can hide an import. Cast: the code returns `node:http`.
  const AsyncFunction = loadHttp.constructor as (body: string) => () => Promise<typeof Http>;
  return AsyncFunction("return import('node:http')")();
}

class Site {
  readonly feeds = new Set<Feed>();
  private readonly html = liveHtml();
  private readonly id = Math.random().toString(36).slice(2);

  constructor(private readonly recorder: Served) {}

  respond(
    { method, url = '', headers }: Http.IncomingMessage,
    response: Http.ServerResponse,
  ): void {
    const { host = '', origin } = headers;
    const [path] = url.split('?');
    const command = COMMANDS.find((name) => path === `/${name}`);
    const send = (status: number, body: string, type = 'text/plain'): void => {
      response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
    };
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);

    if (!LOCAL_HOST.test(host)) {
      send(403, `Open this page at ${LOOPBACK} or localhost.`);
    } else if ((command ?? origin) !== undefined && origin !== `http://${host}`) {
      send(403, 'Only the page itself may ask for this.');
    } else if (method === 'POST' && command) {
      this.recorder[command]();
      response.writeHead(204).end();
    } else if (method === 'GET' && path === EVENTS_PATH) {
      response.setHeader('content-type', 'text/event-stream');
      const feed = new Feed(this.recorder, response, this.id);
      this.feeds.add(feed);
      this.recorder.onPageOpened?.();
      response.on('close', () => this.feeds.delete(feed));
    } else if (method === 'GET' && path === SOURCE_PATH) {
      const place = new URLSearchParams(url.slice(path.length)).get('place') ?? '';
      const source = placesIn(this.recorder.flows).get(place);
      const excerpt = source && excerptFor(this.recorder, place, source);
      if (excerpt) send(200, JSON.stringify(excerpt), 'application/json');
      else send(404, 'Not found.');
    } else if (method === 'GET' && path === '/') {
      send(200, this.html, 'text/html');
    } else {
      send(404, 'Not found.');
    }
  }
}
