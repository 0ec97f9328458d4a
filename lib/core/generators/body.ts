import type { Body } from './types.js';

/**
 * Returns the generator function from the arguments of `gen`: `(body)`, `(name, body)` or `(self,
 * body)`.
 */
export function bodyOf<Running>(first: unknown, second?: Body<Running>): Body<Running> {
  // Cast: without a second argument, the first argument is the body.
  if (typeof second !== 'function') return first as Body<Running>;
  return typeof first === 'string' ? second : () => second.call(first);
}
