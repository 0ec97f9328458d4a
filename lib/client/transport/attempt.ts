import { err } from '../../core/result/variants.js';
import { interruptible } from '../../resilience/interruptible.js';
import type { HttpError } from '../errors/http-error.js';
import type { Answer, ClientResponse, ClientRequest } from '../exchange.js';
import type { CallOptions, ClientOptions } from '../options.js';
import { receive } from '../response/receive.js';
import { send } from './send.js';
import { transportError } from './transport-error.js';

/** What the parts of one attempt share. */
export interface Attempt {
  readonly request: ClientRequest;
  readonly client: ClientOptions;
  readonly options: CallOptions;
  /** Aborts when the attempt is over early, for whatever reason. */
  readonly signal: AbortSignal;
  /** Ends the attempt at once with an error, and aborts what is under way. */
  readonly fail: (error: HttpError) => void;
}

/** Sends a request and reads its answer, within its timeout. */
export function attempt(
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
    let response = await send(request, shared);
    if (!response.ok && response.status < 400) {
      const { followRedirects } = await import('./redirects.js');
      response = await followRedirects(request, response, (next) => send(next, shared));
    }
    return await receive(response, shared);
  } catch (thrown) {
    return err(transportError(thrown, request));
  }
}
