import { refusePromise } from '../../core/internal.js';

/** Passes on a callback's answer, unless it is a promise, which would be sent as `{}`. */
export function synchronous<T>(answer: T, callback: string): T {
  return refusePromise(answer, callback, 'do that work in the handler');
}
