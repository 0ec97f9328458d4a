import type { MockCall } from './mock-fetch-types.js';

/** Reads a request into plain data. Aborting the signal cancels a body that is still streaming. */
export async function readCall(
  request: Request,
  signal: AbortSignal,
): Promise<Omit<MockCall, 'route' | 'params'>> {
  const url = new URL(request.url);
  const body = request.body?.pipeThrough(new TransformStream(), { signal });
  const bytes = new Uint8Array(await (body ? new Response(body) : request).arrayBuffer());
  const text = new TextDecoder().decode(bytes);
  const headers: Record<string, string> = {};
  request.headers.forEach((value, name) => (headers[name] = value));
  return {
    method: request.method.toUpperCase(),
    url: url.href,
    path: url.pathname,
    query: queryOf(url),
    headers,
    bytes,
    text,
    json: jsonOf(text),
  };
}

function queryOf({ searchParams }: URL): MockCall['query'] {
  const query = new Map<string, string | string[]>();
  searchParams.forEach((value, name) => {
    query.set(name, query.has(name) ? searchParams.getAll(name) : value);
  });
  return Object.fromEntries(query);
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
