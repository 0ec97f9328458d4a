import type { ClientRequest } from '../exchange.js';
import { refused } from '../request/build-request.js';
import { checkRequest } from '../request/check-request.js';
import { pageUrl } from '../request/url.js';
import type { Attempt } from './attempt.js';
import { guarded } from './callbacks.js';
import type { Report } from './upload.js';

/** What `fetch` is given. `duplex` allows a stream as the body. */
export interface Init extends RequestInit {
  method: string;
  headers: Record<string, string>;
  signal: AbortSignal;
  duplex: 'half';
}

/** Sends one request, and gives the response as soon as its headers are in. */
export async function send(
  request: ClientRequest,

  attempt: Attempt,
): Promise<Response> {
  const { method, url, headers } = request;
  const {
    client: { fetch = globalThis.fetch },
    options,
    signal,
  } = attempt;
  const body =
    typeof request.body === 'function' ? await guarded(attempt, request.body) : request.body;
  try {
    checkRequest(request, body);
  } catch (thrown) {
    attempt.fail(refused(thrown));
  }
  signal.throwIfAborted();

  // A browser does not show redirects to scripts; on a server we follow them ourselves.
  const inBrowser = pageUrl() !== undefined;
  const redirect = inBrowser ? 'follow' : 'manual';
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
  const { onUploadProgress } = options;

  // A browser needs XMLHttpRequest for progress, which would go around a user's own `fetch`.
  const canReport = !inBrowser || (!attempt.client.fetch && 'XMLHttpRequest' in globalThis);
  if (!onUploadProgress || body === undefined || !canReport) return fetch(url, init);

  const report: Report = (loaded, total) =>
    void guarded(attempt, () => onUploadProgress({ loaded, total }));
  const { uploadByXhr, uploadInSlices } = await import('./upload.js');
  return inBrowser ? uploadByXhr(url, init, report) : uploadInSlices(url, init, report, fetch);
}
