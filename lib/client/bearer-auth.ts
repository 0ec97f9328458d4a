import type { AnyResult, Result } from '../core/index.js';
import { resolveLazy, err, lift } from '../core/internal.js';
import { interruptible } from '../resilience/internal.js';
import type { Eventual } from '../support/thenable.js';
import type { CallResult, Handler } from './exchange.js';
import { isStream } from './request/body.js';
import { OWN_AUTHORIZATION } from './request/headers.js';

/** A new token, or nothing from a function that only stores it. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- that is what such a function returns
export type Renewed = string | void;

/** Where `bearerAuth` gets its tokens. */
export interface BearerAuthOptions {
  /** The token, or a function that gives the current one. Without one, no header is sent. */
  readonly token?: string | (() => Eventual<string | null | undefined>) | undefined;
  /** Gives a new token, or stores one for `token` to find. After an Err, the 401 stands. */
  readonly refresh?:
    ((signal: AbortSignal) => Eventual<Renewed | Result<Renewed, unknown>>) | undefined;
}

/**
 * A handler that sends a bearer token. On a 401 it refreshes once, however many calls and clients
 * share it, and replays each call once. It leaves alone a call with an `authorization` of its own.
 */
export function bearerAuth(options: BearerAuthOptions): Handler {
  const { token, refresh } = options;
  // What `refresh` gave stands in until `token` gives anything but what it replaced.
  let replaced: { stale: unknown; fresh: string } | undefined;
  let renewal: Promise<AnyResult> | undefined;
  let isRenewing = false;
  let renewals = 0;

  async function current(): Promise<unknown> {
    const given = await resolveLazy(token);
    if (replaced?.stale !== given) replaced = undefined;
    return replaced?.fresh ?? given;
  }

  async function renew(signal: AbortSignal): Promise<AnyResult> {
    const stale = await resolveLazy(token);
    return lift(await refresh?.(signal), 'Result').tap((fresh) => {
      // A function that gives no token may mean a logout, which nothing here must outlast.
      const lasts = typeof fresh === 'string' && (typeof stale === 'string' || token === stale);
      if (!signal.aborted) replaced = lasts ? { stale, fresh } : undefined;
    });
  }

  return async (request, next) => {
    if (OWN_AUTHORIZATION in request) return next(request);
    const send = async (renewed?: unknown): Promise<CallResult> => {
      const given = (await current()) ?? renewed;
      if (typeof given !== 'string') return next(request);
      return next({
        ...request,
        headers: { ...request.headers, authorization: `Bearer ${given}` },
      });
    };

    const renewalsBefore = renewals;
    const answer = await send();
    const { error } = answer;
    if (!refresh || error?.code !== 'Response' || error.status !== 401) return answer;

    // A 401 for a token that has been replaced since needs no new refresh.
    if (!renewal || (!isRenewing && renewals === renewalsBefore)) {
      isRenewing = true;
      // Under no caller's signal, since the others wait for it too; but one that hangs must end.
      renewal = interruptible(renew, undefined, request.timeout).finally(() => {
        isRenewing = false;
        renewals++;
      });
    }
    const renewed = await renewal;
    if (renewed.isErr) return err(error.causedBy(renewed.error));
    return isStream(request.body) ? answer : send(renewed.value);
  };
}
