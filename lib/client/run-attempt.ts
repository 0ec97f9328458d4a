import { startTimer } from '../support/timer.js';
import { Attempt } from './attempt.js';
import { timedOut } from './errors/interruptions.js';
import type { CallResult, ClientRequest } from './exchange.js';
import type { AnyCallOptions, ClientOptions } from './options.js';
import { receive } from './response/receive.js';
import { followRedirects } from './transport/redirects.js';
import { transportError } from './transport/transport-error.js';

/** Sends a request and reads the response, within the request's timeout. */
export function runAttempt(
  request: ClientRequest,
  client: ClientOptions,
  options: AnyCallOptions,
): Promise<CallResult> {
  return new Promise((resolve) => {
    const attempt = new Attempt(request, client, options, resolve);
    attempt.watch(request.signal);
    if (attempt.isOver) return;

    // eslint-disable-next-line @typescript-eslint/no-useless-default-assignment -- a handler in JavaScript may leave it out
    const { timeout = Infinity }: Partial<ClientRequest> = request;
    const stopTimer = startTimer(timeout, () => {
      attempt.fail(timedOut(request, `after ${timeout} ms`));
    });
    attempt.own(stopTimer);

    void sendAndReceive(attempt).then((result) => {
      if (result) resolve(result);
      if (attempt.isStreaming) stopTimer();
      else attempt.end();
    });
  });
}

async function sendAndReceive(attempt: Attempt): Promise<CallResult | undefined> {
  try {
    return await receive(await followRedirects(attempt), attempt);
  } catch (thrown) {
    if (!attempt.isOver) attempt.fail(transportError(thrown, attempt.request));
    return undefined;
  }
}
