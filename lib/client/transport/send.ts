import { guarded, type Attempt } from '../attempt.js';
import { refused } from '../errors/request-error.js';
import type { ClientRequest } from '../exchange.js';
import { checkRequest } from '../request/check-request.js';
import { pageUrl, parseUrl } from '../request/url.js';
import { upload, type Report } from './upload.js';

/** What `fetch` is given. `duplex` allows a stream as the body. */
export interface Init extends RequestInit {
  method: string;
  headers: Record<string, string>;
  signal: AbortSignal;
  /** `'follow'` in a browser, and `'manual'` on a server. */
  redirect: 'follow' | 'manual';
  duplex: 'half';
}

/** Sends one request, and gives the response as soon as its headers are in. */
export async function send(request: ClientRequest, attempt: Attempt): Promise<Response> {
  const { method, url, headers } = request;
  const { client, signal } = attempt;
  const { onUploadProgress } = attempt.options;
  const { fetch = globalThis.fetch } = client;
  const body =
    typeof request.body === 'function' ? await guarded(attempt, request.body) : request.body;
  try {
    // Only a handler can have spoilt the URL since it was built, and parsing is costly.
    if (client.handlers?.length) parseUrl(url);
    checkRequest(request, body);
  } catch (thrown) {
    attempt.fail(refused(thrown));
  }
  signal.throwIfAborted();

  // A browser does not show redirects to scripts; on a server we follow them ourselves.
  const redirect = pageUrl() ? 'follow' : 'manual';
  // The signal goes here and not on a `Request`, from which garbage collection would detach it.
  // Cast: Node's fetch takes async iterables too.
  const init: Init = {
    method,
    headers,
    body: (body ?? null) as BodyInit | null,
    signal,
    redirect,
    duplex: 'half',
  };
  if (!onUploadProgress || body === undefined) return fetch(url, init);

  const report: Report = (progress) => void guarded(attempt, () => onUploadProgress(progress));
  return upload(url, init, report, client.fetch);
}
