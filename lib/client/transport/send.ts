import type { ClientRequest } from '../exchange.js';
import { refused } from '../request/build-request.js';
import { checkRequest } from '../request/check-request.js';
import type { Attempt } from './attempt.js';
import { guarded } from './callbacks.js';
import { upload } from './upload.js';

/** What `fetch` is given. `duplex` allows a stream as the body. */
export interface Init extends RequestInit {
  method: string;
  headers: Record<string, string>;
  duplex: 'half';
}

/** Sends one request, and gives the response as soon as its headers are in. */
export async function send(
  request: ClientRequest,
  redirect: 'follow' | 'manual',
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
  return options.onUploadProgress && body !== undefined
    ? upload(fetch, url, init, attempt)
    : fetch(url, init);
}
