import { StreamableFile } from '@nestjs/common';
import { isObservable, map } from 'rxjs';
import { promiseOf } from '../core/internal.js';
import type { Profile } from '../http/index.js';
import { publicValue } from '../http/internal.js';
import type { OperationSource } from '../operation/index.js';
import { isOperationSource } from '../operation/internal.js';
import { defineHidden } from '../support/define-hidden.js';
import { isThenable } from '../support/thenable.js';

/** Carries a failed outcome through the inner interceptors, which take it for an error. */
export class Failure extends Error {
  constructor(readonly outcome: OperationSource) {
    super('The handler gave a failure');
  }
}

/** Gives a success's value and throws for a failure. Anything else passes. */
export function open(answer: unknown, profile: Profile): unknown {
  if (!isOperationSource(answer)) return answer;
  if (answer.isErr) throw new Failure(answer);
  return answer.value instanceof StreamableFile ? answer.value : publicValue(answer.value, profile);
}

/**
 * Has a handler's outcome opened before any interceptor sees it. An inner one, such as a controller's
 * `ClassSerializerInterceptor`, would flatten an Err into data that goes out as a 200. Nest offers no
 * place inside all interceptors, but it calls a handler through `apply`, which direct calls do not.
 */
export function openAtSource(handler: object, profile: Profile): void {
  if (Object.hasOwn(handler, 'apply')) return;
  const opened = (answer: unknown): unknown => {
    if (isThenable(answer)) return promiseOf(answer).then(opened);
    return isObservable(answer)
      ? answer.pipe(map((one) => open(one, profile)))
      : open(answer, profile);
  };
  defineHidden(handler, {
    apply: (controller: unknown, args: unknown[]) =>
      // Cast: Nest's type for a handler is `Function`.
      opened(Reflect.apply(handler as () => unknown, controller, args)),
  });
}
