import { start } from '../../core/async/promises.js';
import { unexpected } from '../../core/callbacks.js';
import type { Attempt } from './attempt.js';

/** Calls a user's callback. If it throws or rejects, the attempt fails as `Unexpected`. */
export function guarded<T>({ fail }: Attempt, callback: () => T | PromiseLike<T>): Promise<T> {
  const answer = start(callback);
  answer.catch((thrown: unknown) => {
    fail(unexpected(thrown));
  });
  return answer;
}
