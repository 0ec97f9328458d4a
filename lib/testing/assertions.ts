import { describe } from '../faults/internal.js';
import { received, told } from './received.js';

/** Throws unless a Result or an Operation succeeded, and narrows it. */
export function assertOk<R extends { readonly isOk: boolean }>(
  result: R,
): asserts result is Extract<R, { readonly isOk: true }> {
  const given = received(result, 'Result', 'assertOk');
  if (given.isErr) throw failure(`Expected Ok, got Err:\n${told(given)}`, given.error, assertOk);
}

/** Throws unless a Result or an Operation failed, and narrows it. */
export function assertErr<R extends { readonly isOk: boolean }>(
  result: R,
): asserts result is Extract<R, { readonly isOk: false }> {
  const { isOk, value } = received(result, 'Result', 'assertErr');
  if (isOk) throw failure(`Expected Err, got Ok: ${describe(value)}`, value, assertErr);
}

/** An error whose stack starts in the test. */
function failure(message: string, cause: unknown, assertion: (result: never) => void): Error {
  const error = Object.assign(new Error(message, { cause }), { name: 'AssertionError' });
  // Cast: older browsers lack `captureStackTrace`.
  (Error as Partial<ErrorConstructor>).captureStackTrace?.(error, assertion);
  return error;
}
