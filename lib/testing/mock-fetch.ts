import type { MockCall, MockFetch, MockRoutes } from './mock-fetch-types.js';
import { readCall } from './read-call.js';
import { respond } from './respond.js';
import { createRoute } from './route.js';
import { untilAborted } from './until-aborted.js';

const NEEDED = [
  'Request',
  'Response',
  'Headers',
  'ReadableStream',
  'TransformStream',
  'TextEncoder',
  'TextDecoder',
];

/**
 * Makes a `fetch` that answers from the first matching route and records its calls.
 *
 * @example
 * ```ts
 * const fetch = mockFetch({
 *   'GET /users/{id}': ({ params }) => ({ json: { id: params.id } }),
 *   'GET /health': [{ networkError: true }, { status: 503 }, { body: 'up' }],
 * });
 * ```
 */
export function mockFetch(routes: MockRoutes): MockFetch {
  // Said now, since a client would take a throw from `fetch` for a network failure.
  const missing = NEEDED.filter((name) => !(name in globalThis));
  if (missing.length > 0) {
    throw new TypeError(
      `mockFetch needs the globals ${missing.join(', ')}, which this environment lacks. Under jsdom, copy them from Node or use the node environment.`,
    );
  }
  const table = Object.entries(routes).map(([key, answer]) => createRoute(key, answer));
  const calls: MockCall[] = [];

  async function answer(request: Request, signal: AbortSignal): Promise<Response> {
    const received = await readCall(request, signal);
    const url = new URL(received.url);
    for (const route of table) {
      const params = route.match(received.method, url);
      if (!params) continue;
      const call = { ...received, route: route.key, params };
      calls.push(call);
      const response = await respond(route.nextAnswer(), call, signal);
      return Object.defineProperty(response, 'url', { value: call.url, configurable: true });
    }
    calls.push({ ...received, route: undefined, params: {} });
    const known = table.map(({ key }) => `\n  ${key}`).join('') || ' none';
    throw new TypeError(
      `mockFetch has no route for ${received.method} ${url.origin}${url.pathname}. Its routes:${known}`,
    );
  }

  async function fetch(input: string | URL | Request, init?: RequestInit): Promise<Response> {
    const isRequest = typeof input === 'object' && 'url' in input;
    const request = new Request(isRequest ? input : absolute(input), { ...init, signal: null });
    // The caller's own signal, since a Request's copy is detached by garbage collection.
    const signal = init?.signal ?? (isRequest ? input : request).signal;
    return untilAborted(signal, () => answer(request, signal));
  }

  return Object.assign(fetch, { calls });
}

function absolute(url: string | URL): URL {
  // Cast: only a browser has a location.
  const page = (globalThis as { location?: { href: string } }).location?.href;
  return new URL(url, page?.startsWith('http') ? page : 'http://localhost');
}
