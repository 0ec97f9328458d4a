import type { Attempt } from '../attempt.js';
import { refused } from '../errors/request-error.js';
import type { ClientRequest } from '../exchange.js';
import { checkRequest } from '../request/check-request.js';
import { labelled } from '../request/label.js';
import { payloadOf } from '../request/payload.js';
import { parseUrl } from '../request/url.js';
import { sendByFetch } from './fetch.js';
import type { Incoming, Outgoing, Report, Send } from './seam.js';

/** Sends one request through the client's transport, and gives the response as soon as its headers are in. */
export async function send(request: ClientRequest, attempt: Attempt): Promise<Incoming> {
  const { method, headers } = request;
  const { client } = attempt;
  const given =
    typeof request.body === 'function' ? await attempt.guard(request.body) : request.body;

  let outgoing: Outgoing;
  try {
    const body =
      typeof given === 'string' || given === undefined ? given : await payloadOf(given, attempt);
    checkRequest(request, body);
    outgoing = {
      method,
      // Only a handler can have spoilt the URL since it was built, and parsing is costly.
      url: client.handlers?.length ? parseUrl(request.url).href : request.url,
      headers: body === undefined ? headers : labelled(headers, body, attempt.options),
      body,
      report: body === undefined ? undefined : reporterFor(attempt),
    };
  } catch (thrown) {
    attempt.fail(refused(thrown));
    throw thrown;
  }
  attempt.throwIfOver();

  // Cast: the public type hides the seam, so that it can change.
  const own = client.fetch ? undefined : (client.transport?.['~send'] as Send | undefined);
  const incoming = await (own ?? sendByFetch)(outgoing, attempt);
  attempt.own(() => {
    incoming.close();
  });
  return incoming;
}

function reporterFor(attempt: Attempt): Report | undefined {
  const { onUploadProgress } = attempt.options;
  return onUploadProgress && ((progress) => void attempt.guard(() => onUploadProgress(progress)));
}
