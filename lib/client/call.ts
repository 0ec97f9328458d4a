import { AsyncResult } from '../core/index.js';
import { applyRethrow, asOutcome, err, unexpected } from '../core/internal.js';
import { interruptible } from '../resilience/internal.js';
import { withRequestInAbort } from './errors/interruptions.js';
import type { CallResult, ClientRequest, Next } from './exchange.js';
import type { AnyCallOptions, ClientOptions } from './options.js';
import { buildRequest } from './request/build-request.js';
import { withBodyCleanup } from './request/upload.js';
import { mergeRetry, withRetry } from './retry.js';
import { runAttempt } from './run-attempt.js';
import { withReconnect } from './streams/reconnect.js';

/**
 * Makes one call. From the outside in, it runs the reconnections of an event stream, the handlers,
 * the retries and each attempt.
 */
export function call(
  client: ClientOptions,
  method: string,
  path: string | URL,
  options: AnyCallOptions,
): ReturnType<Next> {
  return withBodyCleanup(options.body, () => {
    const built = buildRequest(client, method, path, options);
    if (built.isErr) return AsyncResult.from(built);
    if (!options.reconnect) return runHandlers(client, built.value, options);
    return withReconnect(built.value, options, (...args) => runHandlers(client, ...args));
  });
}

function runHandlers(
  client: ClientOptions,
  initial: ClientRequest,
  options: AnyCallOptions,
): ReturnType<Next> {
  const { handlers = [] } = client;
  const { signal } = options;
  const retry = mergeRetry(client.retry, options.retry);
  const send = (request: ClientRequest): PromiseLike<CallResult> =>
    // A handler may have replaced the body with a stream of its own.
    withBodyCleanup(request.body, () =>
      AsyncResult.from(withRetry(request, retry, () => runAttempt(request, client, options))),
    );

  // A throw becomes an error at every level, so that no handler's `next` rejects. The exception is
  // a throw that the configured `rethrow` selects, such as a redirect to the login page.
  const nextFrom =
    (index: number): Next =>
    (request) =>
      AsyncResult.from(async () => {
        try {
          const handler = handlers[index] ?? send;
          const result = await handler(Object.freeze(request), nextFrom(index + 1));
          // Cast: `asOutcome` returns its argument unchanged.
          return asOutcome(result, 'Result') as CallResult;
        } catch (thrown) {
          return err(unexpected(applyRethrow(thrown)));
        }
      });

  const run = (): ReturnType<Next> => nextFrom(0)(initial);
  if (handlers.length === 0) return run();

  // A handler may be waiting for something that the caller's signal does not cancel.
  return (signal ? AsyncResult.from(interruptible(run, signal)) : run())
    .mapErr(withRequestInAbort(initial, signal))
    .map((response) => (response.url ? response : { ...response, url: initial.url }));
}
