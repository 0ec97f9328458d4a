import { isMaybe, refuseForeign, refusePromise } from '../../core/internal.js';
import { isPlainResult, isOperationSource } from '../../operation/internal.js';
import { isError } from '../../support/is-error.js';
import type { Profile } from '../options.js';
import { censor } from './censor.js';
import { isContent } from './content.js';

/** Returns a success's value. It throws for a possible failure, which must not be sent with a 200. */
export function sendable(value: unknown): unknown {
  refusePromise(value, 'A step of the handler', 'use mapAsync or andThenAsync');
  if (isOperationSource(value)) {
    const kind = isPlainResult(value) ? 'Result' : 'Operation';
    throw new TypeError(`The value to send is a nested ${kind}: use andThen, not map`, {
      cause: value,
    });
  }
  if (isError(value)) {
    throw new TypeError('The value to send is an error: wrap it in Result.err', { cause: value });
  }
  // Fastify would take it for a stream, since it has a `pipe`.
  if (isMaybe(value)) return value.isSome ? sendable(value.value) : null;
  return refuseForeign(value, 'a value to send');
}

/** Returns a success's value with its errors censored, for a framework that sends the value itself. */
export function publicValue(value: unknown, { exposeInternals }: Profile): unknown {
  const checked = sendable(value);
  return exposeInternals || isContent(checked) ? checked : censor(checked);
}
