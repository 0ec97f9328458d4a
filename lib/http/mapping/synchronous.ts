import { refusePromise } from '../../core/internal.js';

/** Returns what a callback returned, and throws for a promise, which would be sent as `{}`. */
export function synchronous<T>(returned: T, callback: string): T {
  return refusePromise(returned, callback, 'do that work in the handler');
}
