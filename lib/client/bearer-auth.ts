import type { AnyResult, Result } from '../core/index.js';
import { resolveLazy, err, lift } from '../core/internal.js';
import { interruptible } from '../resilience/internal.js';
import { isChunkSource } from '../support/streams.js';
import type { Eventual } from '../support/thenable.js';
import type { CallResult, Handler } from './exchange.js';
import { OWN_AUTHORIZATION } from './request/headers.js';

/** What `refresh` returns: a new token, or nothing if the function only stores the token. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a function that only stores the token returns `void`
export type NewToken = string | void;

/** Where `bearerAuth` gets its tokens. */
export interface BearerAuthOptions {
  /** The token, or a function that returns the current token. With no token, no header is sent. */
  readonly token?: string | (() => Eventual<string | null | undefined>) | undefined;
  /**
   * Returns a new token, or stores it where `token` will find it. If `refresh` returns an Err, the
   * call fails with the 401.
   */
  readonly refresh?:
    ((signal: AbortSignal) => Eventual<NewToken | Result<NewToken, unknown>>) | undefined;
}

/**
 * The state of the latest refresh: none → running → finished → running, and so on. Each transition
 * creates a new object, so a call can tell by identity whether the state has changed.
 */
type RefreshState =
  | { readonly phase: 'none' }
  | { readonly phase: 'running' | 'finished'; readonly outcome: Promise<AnyResult> };

/**
 * Creates a handler that sends a bearer token. After a 401 it refreshes the token and repeats the
 * call once. Concurrent calls share one refresh, also across clients. A call that sets its own
 * `authorization` header passes through unchanged.
 */
export function bearerAuth({ token, refresh }: BearerAuthOptions): Handler {
  let state: RefreshState = { phase: 'none' };
  // The token from `refresh`. It is used for as long as `token` still returns the stale token.
  let replacement: { stale: unknown; fresh: string } | undefined;

  async function currentToken(): Promise<unknown> {
    const configured = await resolveLazy(token);
    if (replacement?.stale !== configured) replacement = undefined;
    return replacement?.fresh ?? configured;
  }

  async function replaceToken(signal: AbortSignal): Promise<AnyResult> {
    const stale = await resolveLazy(token);
    return lift(await refresh?.(signal), 'Result').tap((fresh) => {
      // A `token` function that returns nothing may mean a logout, so no token is kept for it.
      const isKept = typeof fresh === 'string' && (typeof stale === 'string' || token === stale);
      if (!signal.aborted) replacement = isKept ? { stale, fresh } : undefined;
    });
  }

  /** Shares a refresh that is running or has finished since the request was sent, or starts one. */
  function refreshOnce(stateAtSend: RefreshState, timeout: number): Promise<AnyResult> {
    if (state.phase === 'running' || (state.phase === 'finished' && state !== stateAtSend))
      return state.outcome;
    // Other calls wait for the refresh too, so only the timeout ends it, and no caller's signal.
    const outcome: Promise<AnyResult> = interruptible(replaceToken, undefined, timeout).finally(
      () => (state = { phase: 'finished', outcome }),
    );
    state = { phase: 'running', outcome };
    return outcome;
  }

  return async (request, next) => {
    if (OWN_AUTHORIZATION in request) return next(request);
    const send = async (fallbackToken?: unknown): Promise<CallResult> => {
      const bearer = (await currentToken()) ?? fallbackToken;
      if (typeof bearer !== 'string') return next(request);
      const headers = { ...request.headers, authorization: `Bearer ${bearer}` };
      return next({ ...request, headers });
    };

    const stateAtSend = state;
    const result = await send();
    const { error } = result;
    if (!refresh || error?.code !== 'Response' || error.status !== 401) return result;

    const refreshed = await refreshOnce(stateAtSend, request.timeout);
    if (refreshed.isErr) return err(error.causedBy(refreshed.error));
    // A stream cannot be sent again.
    return isChunkSource(request.body) ? result : send(refreshed.value);
  };
}
