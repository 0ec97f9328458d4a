import { ignore } from '../support/ignore.js';
import { isThenable } from '../support/thenable.js';

/** Passes a value on, unless it is a promise: then the error says what gave it, and what to do. */
export function refusePromise<T>(value: T | PromiseLike<T>, subject: string, advice: string): T {
  if (!isThenable(value)) return value;
  Promise.resolve(value).catch(ignore);
  throw new TypeError(`${subject} is async: ${advice}`);
}
