import { AsyncResult } from '../core/index.js';
import { applyRethrow, asOutcome, err, unexpected } from '../core/internal.js';
import { interruptible } from '../resilience/internal.js';
import { naming } from './errors/interruptions.js';
import type { CallResult, ClientRequest, Next } from './exchange.js';
import type { AnyCallOptions, ClientOptions } from './options.js';
import { buildRequest } from './request/build-request.js';
import { owning } from './request/upload.js';
import { mergeRetry, withRetry } from './retry.js';
import { runAttempt } from './run-attempt.js';

/** One call, from the outside in: the handlers, the retries, and each attempt. */
export function call(
  client: ClientOptions,
  method: string,
  path: string | URL,
  options: AnyCallOptions,
): ReturnType<Next> {
  const { handlers = [] } = client;
  const { signal } = options;
  const retry = mergeRetry(client.retry, options.retry);
  const send = (request: ClientRequest): PromiseLike<CallResult> =>
    // A handler may have made a stream of its own.
    owning(request.body, () =>
      AsyncResult.from(withRetry(request, retry, () => runAttempt(request, client, options))),
    );

  // A throw becomes an error at every level, so that no handler's `next` rejects either. Only
  // the configured `rethrow` lets one pass, such as a handler's redirect to the login page.
  const from =
    (index: number): Next =>
    (request) =>
      AsyncResult.from(async () => {
        try {
          const answer = await (handlers[index] ?? send)(Object.freeze(request), from(index + 1));
          // Cast: the check leaves the answer as it is.
          return asOutcome(answer, 'Result') as CallResult;
        } catch (thrown) {
          return err(unexpected(applyRethrow(thrown)));
        }
      });

  return owning(options.body, () => {
    const built = buildRequest(client, method, path, options);
    if (built.isErr) return AsyncResult.from(built);
    const request = built.value;
    const run = (): ReturnType<Next> => from(0)(request);
    if (handlers.length === 0) return run();

    // A handler may be waiting for something that the caller's signal does not reach.
    return (signal ? AsyncResult.from(interruptible(run, signal)) : run())
      .mapErr(naming(request, signal))
      .map((response) => (response.url ? response : { ...response, url: request.url }));
  });
}
