import { tryInternal } from '../../core/internal.js';
import { ignore } from '../../support/ignore.js';
import type { Attempt } from '../attempt.js';
import type { ClientRequest } from '../exchange.js';
import { isStream } from '../request/body.js';
import type { Incoming } from './seam.js';
import { send } from './send.js';

const REDIRECTS = [301, 302, 303, 307, 308];

/** As many as `fetch` follows. */
const MAX_REDIRECTS = 20;

/** The standard headers that say what is wanted, and hold no secret. */
const HARMLESS =
  /^(accept(-(charset|encoding|language))?|range|if-(range|(none-)?match|(un)?modified-since)|cache-control|pragma|prefer|priority|user-agent|last-event-id)$/;

/** The code of a redirect that cannot be followed. */
export const BAD_REDIRECT = 'ERR_BAD_REDIRECT';

/** Gives the last response. `fetch` itself would carry headers such as `x-api-key` to another origin. */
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
    if (!location || (!becomesGet && isStream(request.body))) return response;

    response.close();
    if (count === MAX_REDIRECTS) throw badRedirect('Too many redirects');
    request = redirected(request, targetOf(location, request), becomesGet);
  }
}

function targetOf(location: string, { url }: ClientRequest): URL {
  // A header's bytes arrive as Latin-1, and are to stay the same bytes.
  const escaped = location.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  const target = tryInternal(() => new URL(escaped, url), ignore).value;
  if (target && /^https?:$/.test(target.protocol) && !target.username && !target.password)
    return target;
  throw badRedirect('The redirect is not to an http(s) URL, or holds credentials');
}

function badRedirect(message: string): Error {
  return Object.assign(new Error(message), { code: BAD_REDIRECT });
}

function redirected(request: ClientRequest, url: URL, becomesGet: boolean): ClientRequest {
  const staysHome = url.origin === new URL(request.url).origin;
  const isKept = ([name]: [string, string]): boolean =>
    name.startsWith('content-') ? !becomesGet : staysHome || HARMLESS.test(name);
  return {
    ...request,
    ...(becomesGet && { method: 'GET', body: undefined }),
    url: url.href,
    headers: Object.fromEntries(Object.entries(request.headers).filter(isKept)),
  };
}
