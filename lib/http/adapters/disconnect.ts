import { UnexpectedError } from '../../faults/index.js';
import { categoryOf } from '../../faults/internal.js';
import { isRecord } from '../../support/is-record.js';
import type { FastifyReplyLike } from './fastify.js';
import type { NodeResponseLike } from './node.js';

/** The members of Node's response that show a disconnect. Over HTTP/2, its stream is destroyed. */
interface Connection {
  readonly writableEnded: boolean;
  readonly destroyed?: boolean;
  readonly stream?: { readonly destroyed: boolean };
}

/** Node's response, as `signalOf` uses it. */
interface ClosingResponse extends Connection {
  on(event: 'close', listener: () => void): unknown;
}

const signals = /* @__PURE__ */ new WeakMap<ClosingResponse, AbortSignal>();

/**
 * Returns a signal that aborts when the caller leaves before the response has ended. It takes a
 * `node:http`, Express or Fastify response, and returns the same signal each time.
 *
 * @example
 * ```ts
 * app.get('/users/:id', expressRoute(({ params }, response) => loadUser(params.id, signalOf(response))));
 * ```
 */
export function signalOf(
  response: Pick<NodeResponseLike, 'setHeader' | 'writableEnded'> | FastifyReplyLike,
): AbortSignal {
  // Cast: the public types list only enough members to identify Node's response.
  const raw = ('setHeader' in response ? response : response.raw) as unknown as ClosingResponse;
  const known = signals.get(raw);
  if (known) return known;

  const controller = new AbortController();
  const abort = (): void => {
    if (!raw.writableEnded)
      controller.abort(new DOMException('The client has gone away.', 'AbortError'));
  };
  if (hasClientLeft(raw)) abort();
  else raw.on('close', abort);
  signals.set(raw, controller.signal);
  return controller.signal;
}

/** Whether the connection closed before the response ended. Node destroys a finished response too. */
export function hasClientLeft(raw: Connection): boolean {
  return (raw.destroyed ?? raw.stream?.destroyed) === true && !raw.writableEnded;
}

/**
 * Whether an error only says that work was cancelled. Only the cause that `try` has wrapped counts:
 * another error with such a cause, such as a failed rollback, has more to say.
 */
export function isCancellation(error: unknown, reasons: readonly unknown[]): boolean {
  const thrown = UnexpectedError.is(error) ? error.cause : error;
  if (thrown === undefined || thrown === null) return false;
  return (
    reasons.includes(thrown) ||
    categoryOf(thrown) === 'aborted' ||
    (isRecord(thrown) && thrown.name === 'AbortError')
  );
}
