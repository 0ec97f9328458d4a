import { StreamableFile } from '@nestjs/common';
import { isObservable, map } from 'rxjs';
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

/**
 * Unwraps a handler's outcome before any interceptor sees it. An inner interceptor, such as a controller's
 * `ClassSerializerInterceptor`, would flatten an Err into data that is sent as a 200. Nest offers no
 * place inside all interceptors, but it calls a handler through `apply`, which direct calls do not.
 */
export function unwrapInsideInterceptors(handler: object, profile: Profile): void {
  if (Object.hasOwn(handler, 'apply')) return;
  const unwrapReturned = (returned: unknown): unknown => {
    if (isThenable(returned)) return promiseOf(returned).then(unwrapReturned);
    return isObservable(returned)
      ? returned.pipe(map((one) => unwrap(one, profile)))
      : unwrap(returned, profile);
  };
  defineHidden(handler, {
    apply: (controller: unknown, args: unknown[]) =>
      // Cast: Nest's type for a handler is `Function`.
      unwrapReturned(Reflect.apply(handler as () => unknown, controller, args)),
  });
}
