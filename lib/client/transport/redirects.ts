import type { ClientRequest } from '../exchange.js';
import { isStream } from '../request/body.js';

const REDIRECTS = [301, 302, 303, 307, 308];

/** As many as `fetch` follows. */
const MAX_REDIRECTS = 20;

/** Gives the last response. `fetch` itself would carry headers such as `x-api-key` to another origin. */
export async function followRedirects(
  first: ClientRequest,
  send: (request: ClientRequest) => Promise<Response>,
): Promise<Response> {
  let request = first;
  for (let count = 0; ; count++) {
    const response = await send(request);
    const { status } = response;
    const location = REDIRECTS.includes(status) && response.headers.get('location');
    const becomesGet =
      status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST';
    // A stream cannot be sent again.
    if (!location || (!becomesGet && isStream(request.body))) return response;

    await response.body?.cancel();
    if (count === MAX_REDIRECTS) throw new Error('Too many redirects');
    request = redirected(request, targetOf(location, request), becomesGet);
  }
}

function targetOf(location: string, { url }: ClientRequest): URL {
  // A header's bytes arrive as Latin-1, and are to stay the same bytes.
  const escaped = location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  const target = new URL(escaped, url);
  if (/^https?:$/.test(target.protocol) && !target.username && !target.password) return target;
  throw new Error('The redirect is not to an http(s) URL, or holds credentials');
}

function redirected(request: ClientRequest, url: URL, becomesGet: boolean): ClientRequest {
  const staysHome = url.origin === new URL(request.url).origin;
  const isKept = ([name]: [string, string]): boolean =>
    name.startsWith('content-') ? !becomesGet : staysHome || name === 'accept';
  return {
    ...request,
    ...(becomesGet && { method: 'GET', body: undefined }),
    url: url.href,
    headers: Object.fromEntries(Object.entries(request.headers).filter(isKept)),
  };
}
