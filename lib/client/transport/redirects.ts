import { tryInternal } from '../../core/internal.js';
import { BAD_REDIRECT } from '../../resilience/internal.js';
import { ignore } from '../../support/ignore.js';
import { isChunkSource } from '../../support/streams.js';
import type { Attempt } from '../attempt.js';
import type { ClientRequest } from '../exchange.js';
import { parseUrl } from '../request/url.js';
import type { Incoming } from './seam.js';
import { send } from './send.js';

const REDIRECTS = [301, 302, 303, 307, 308];

/** The same limit as in `fetch`. */
const MAX_REDIRECTS = 20;

/** The standard headers that hold no secret, and so may follow a redirect to another origin. */
const CROSS_ORIGIN_HEADERS =
  /^(accept(-(charset|encoding|language))?|range|if-(range|(none-)?match|(un)?modified-since)|cache-control|pragma|prefer|priority|user-agent|last-event-id)$/;

/**
 * Sends the request, follows redirects, and returns the final response. This is not left to
 * `fetch`, which would forward headers such as `x-api-key` to another origin.
 */
export async function followRedirects(attempt: Attempt): Promise<Incoming> {
  let { request } = attempt;
  for (let count = 0; ; count++) {
    const response = await send(request, attempt);
    const { status } = response;
    const location =
      REDIRECTS.includes(status) && !attempt.keepsRedirects && response.header('location');
    const becomesGet =
      status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST';
    // A stream cannot be sent again.
    if (!location || (!becomesGet && isChunkSource(request.body))) return response;

    response.close();
    if (count === MAX_REDIRECTS) throw badRedirect('Too many redirects');
    request = redirected(request, targetOf(location, request), becomesGet);
  }
}

function targetOf(location: string, { url }: ClientRequest): URL {
  // Header bytes arrive decoded as Latin-1. Percent-encoding them preserves the original bytes.
  const escaped = location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  const target = tryInternal(() => parseUrl(new URL(escaped, url)), ignore).value;
  if (target) return target;
  throw badRedirect('The redirect is not to an http(s) URL, or holds credentials');
}

function badRedirect(message: string): Error {
  return Object.assign(new Error(message), { code: BAD_REDIRECT });
}

function redirected(request: ClientRequest, url: URL, becomesGet: boolean): ClientRequest {
  const isSameOrigin = url.origin === new URL(request.url).origin;
  const isKept = ([name]: [string, string]): boolean =>
    name.startsWith('content-') ? !becomesGet : isSameOrigin || CROSS_ORIGIN_HEADERS.test(name);
  return {
    ...request,
    ...(becomesGet && { method: 'GET', body: undefined }),
    url: url.href,
    headers: Object.fromEntries(Object.entries(request.headers).filter(isKept)),
  };
}
