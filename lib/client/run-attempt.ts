import { err } from '../core/internal.js';
import { interruptible } from '../resilience/internal.js';
import type { Attempt } from './attempt.js';
import type { HttpError } from './errors/http-error.js';
import type { Answer, ClientRequest, ClientResponse } from './exchange.js';
import type { CallOptions, ClientOptions } from './options.js';
import { receive } from './response/receive.js';
import { followRedirects } from './transport/redirects.js';
import { send } from './transport/send.js';
import { transportError } from './transport/transport-error.js';

/** Sends a request and reads its answer, within its timeout. */
export function runAttempt(
  request: ClientRequest,
  client: ClientOptions,
  options: CallOptions,
): Promise<Answer> {
  return interruptible<ClientResponse, HttpError>(
    (signal, fail) => exchange({ request, client, options, signal, fail }),
    request.signal,
    request.timeout,
  );
}

async function exchange(shared: Attempt): Promise<Answer> {
  const { request } = shared;
  try {
    const response = await followRedirects(request, (next) => send(next, shared));
    return await receive(response, shared);
  } catch (thrown) {
    return err(transportError(thrown, request));
  }
}
