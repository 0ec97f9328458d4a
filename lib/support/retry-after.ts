import { propertyOf } from './property.js';

/** The seconds that an error's `retryAfter` asks to wait, or `undefined` if it names no time. */
export function retryAfterOf(error: unknown): number | undefined {
  const seconds = propertyOf(error, 'retryAfter');
  return typeof seconds === 'number' && seconds >= 0 ? seconds : undefined;
}
