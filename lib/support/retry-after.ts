import { propertyOf } from './property.js';

/** Returns an error's `retryAfter` in seconds, or `undefined` if it is missing or invalid. */
export function retryAfterOf(error: unknown): number | undefined {
  const seconds = propertyOf(error, 'retryAfter');
  return typeof seconds === 'number' && seconds >= 0 ? seconds : undefined;
}
