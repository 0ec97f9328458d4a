import type { ClientRequest } from '../exchange.js';
import { isStream } from '../request/body.js';
import { pageUrl, parseUrl } from '../request/url.js';
import type { Attempt } from './attempt.js';
import { send } from './send.js';

const REDIRECTS = [301, 302, 303, 307, 308];

/** As many as `fetch` follows. */
const MAX_REDIRECTS = 20;

/**
 * Gives the last response. `fetch` would carry headers such as `x-api-key` to another origin, so on
 * a server we follow redirects ourselves. A browser does not show them to scripts.
 */
export async function followRedirects(attempt: Attempt): Promise<Response> {
  let { request } = attempt;
  if (pageUrl()) return send(request, 'follow', attempt);

  for (let count = 0; count <= MAX_REDIRECTS; count++) {
    const response = await send(request, 'manual', attempt);
    const location = REDIRECTS.includes(response.status) && response.headers.get('location');
    if (!location) return response;

    const { status } = response;
    const becomesGet =
      status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST';
    if (!becomesGet && isStream(request.body)) return response;
    await response.body?.cancel();
    // A header's bytes arrive as Latin-1, and are to stay the same bytes.
    const target = location.replace(
      /[\x80-\xff]/g,
      (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
    );
    request = redirected(request, parseUrl(target, request.url), becomesGet);
  }
  throw new Error('Too many redirects');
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
