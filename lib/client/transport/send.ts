import type { Attempt } from '../attempt.js';
import { toRequestError } from '../errors/request-error.js';
import type { ClientRequest } from '../exchange.js';
import { checkRequest } from '../request/check-request.js';
import { checkContentType } from '../request/content-type.js';
import { payloadOf } from '../request/payload.js';
import type { ProgressReporter } from '../request/upload.js';
import { parseUrl } from '../request/url.js';
import { FetchResponse, sendByFetch } from './fetch.js';
import { rejectedResponse } from './rejected-response.js';
import type { Incoming, Outgoing, Send } from './seam.js';

/** Sends one request through the client's transport, and resolves when the headers arrive. */
export async function send(request: ClientRequest, attempt: Attempt): Promise<Incoming> {
  const { method, headers } = request;
  const { client } = attempt;
  const raw = typeof request.body === 'function' ? await attempt.guard(request.body) : request.body;

  let outgoing: Outgoing;
  try {
    const body = typeof raw === 'string' || raw === undefined ? raw : await payloadOf(raw, attempt);
    checkRequest(request, body);
    outgoing = {
      method,
      // Parsing is expensive, and only a handler can have changed the URL since it was built.
      url: client.handlers?.length ? parseUrl(request.url).href : request.url,
      headers: body === undefined ? headers : checkContentType(headers, body, attempt.options),
      body,
      report: body === undefined ? undefined : reporterFor(attempt),
    };
  } catch (thrown) {
    attempt.fail(toRequestError(thrown));
    throw thrown;
  }
  attempt.throwIfOver();

  // Cast: the public `Transport` type hides `Send`, so that `Send` can change.
  const custom = client.fetch ? undefined : (client.transport?.['~send'] as Send | undefined);
  let incoming: Incoming;
  try {
    incoming = await (custom ?? sendByFetch)(outgoing, attempt);
  } catch (thrown) {
    incoming = new FetchResponse(rejectedResponse(thrown), outgoing.url);
  }
  attempt.own(() => {
    incoming.close();
  });
  return incoming;
}

function reporterFor(attempt: Attempt): ProgressReporter | undefined {
  const { onUploadProgress } = attempt.options;
  return onUploadProgress && ((progress) => void attempt.guard(() => onUploadProgress(progress)));
}
