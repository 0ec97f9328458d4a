import { AsyncResult } from '../core/index.js';
import { catchable, checked, err, unexpected } from '../core/internal.js';
import { interruptible } from '../resilience/internal.js';
import type { Answer, ClientRequest, Next } from './exchange.js';
import type { CallOptions, ClientOptions } from './options.js';
import { buildRequest } from './request/build-request.js';
import { withRetry } from './retry.js';
import { runAttempt } from './run-attempt.js';

/** One call, from the outside in: the handlers, the retries, and each attempt. */
export function call(
  client: ClientOptions,
  method: string,
  path: string,
  options: CallOptions = {},
): ReturnType<Next> {
  const { handlers = [] } = client;
  const send = (request: ClientRequest): PromiseLike<Answer> =>
    withRetry(request, options.retry ?? client.retry, () => runAttempt(request, client, options));

  // A throw becomes an error at every level, so that no handler's `next` rejects either. Only
  // the configured `rethrow` lets one pass, such as a handler's redirect to the login page.
  const from =
    (index: number): Next =>
    (request) =>
      AsyncResult.from(async () => {
        try {
          const answer = await (handlers[index] ?? send)(Object.freeze(request), from(index + 1));
          // Cast: the check leaves the answer as it is.
          return checked(answer, 'Result') as Answer;
        } catch (thrown) {
          return err(unexpected(catchable(thrown)));
        }
      });

  const built = buildRequest(client, method, path, options);
  if (built.isErr) return AsyncResult.from(built);
  const run = (): ReturnType<Next> => from(0)(built.value);
  // A handler may be waiting for something that the caller's signal does not reach.
  return handlers.length > 0 && options.signal
    ? AsyncResult.from(interruptible(run, options.signal))
    : run();
}
