import { AsyncLocalStorage } from 'node:async_hooks';
import { StreamableFile, type CallHandler } from '@nestjs/common';
import { isObservable, map, Observable } from 'rxjs';
import { promiseOf } from '../core/internal.js';
import type { Profile } from '../http/index.js';
import { publicValue } from '../http/internal.js';
import type { OperationSource } from '../operation/index.js';
import { isOperationSource } from '../operation/internal.js';
import { defineHidden } from '../support/define-hidden.js';
import { isThenable } from '../support/thenable.js';

/** Carries a failed outcome through the inner interceptors, which treat it as an error. */
export class FailedOutcomeError extends Error {
  constructor(readonly outcome: OperationSource) {
    super('The handler returned a failure');
  }
}

/** Returns a success's value, and throws for a failure. Any other value is returned as it is. */
export function unwrap(returned: unknown, profile: Profile): unknown {
  if (!isOperationSource(returned)) return returned;
  if (returned.isErr) throw new FailedOutcomeError(returned);
  return returned.value instanceof StreamableFile
    ? returned.value
    : publicValue(returned.value, profile);
}

/** The profile of the call in progress. Apps share their handlers, so a handler cannot keep one. */
const currentProfile = /* @__PURE__ */ new AsyncLocalStorage<Profile>();

/** Calls the inner interceptors and the handler, and unwraps what they emit. */
export function handleUnwrapped(
  handler: object,
  next: CallHandler<unknown>,
  profile: Profile,
): Observable<unknown> {
  unwrapInsideInterceptors(handler);
  // Only `exposeInternals` affects a value. The storage slows every promise on Node 20, so it is
  // used only for that option, or to override an outer call's.
  const isNeeded = profile.exposeInternals === true || currentProfile.getStore() !== undefined;
  const handled = isNeeded
    ? new Observable((subscriber) =>
        currentProfile.run(profile, () => next.handle().subscribe(subscriber)),
      )
    : next.handle();
  return handled.pipe(map((returned) => unwrap(returned, profile)));
}

/**
 * Unwraps a handler's outcome before any interceptor sees it. An inner interceptor, such as a controller's
 * `ClassSerializerInterceptor`, would flatten an Err into data that is sent as a 200. Nest offers no
 * place inside all interceptors, but it calls a handler through `apply`, which direct calls do not.
 */
function unwrapInsideInterceptors(handler: object): void {
  if (Object.hasOwn(handler, 'apply')) return;
  defineHidden(handler, {
    apply: (controller: unknown, args: unknown[]) =>
      // Cast: Nest's type for a handler is `Function`.
      unwrapReturned(
        Reflect.apply(handler as () => unknown, controller, args),
        currentProfile.getStore() ?? {},
      ),
  });
}

function unwrapReturned(returned: unknown, profile: Profile): unknown {
  if (isThenable(returned))
    return promiseOf(returned).then((settled) => unwrapReturned(settled, profile));
  return isObservable(returned)
    ? returned.pipe(map((one) => unwrap(one, profile)))
    : unwrap(returned, profile);
}
