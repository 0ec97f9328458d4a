import type { Body } from './types.js';

/** The body among the arguments of `gen`, where a name or the body's `this` may come before it. */
export function bodyOf<Running>(first: unknown, second?: Body<Running>): Body<Running> {
  // Cast: with nothing after it, the first argument is the body.
  if (typeof second !== 'function') return first as Body<Running>;
  return typeof first === 'string' ? second : () => second.call(first);
}
