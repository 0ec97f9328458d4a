import { start, unexpected } from '../core/internal.js';
import type { HttpError } from './errors/http-error.js';
import type { ClientRequest } from './exchange.js';
import type { CallOptions, ClientOptions } from './options.js';

/** What the parts of one attempt share. */
export interface Attempt {
  readonly request: ClientRequest;
  readonly client: ClientOptions;
  readonly options: CallOptions;
  /** Aborts when the attempt is over early, for whatever reason. */
  readonly signal: AbortSignal;
  /** Ends the attempt at once with an error, and aborts what is under way. */
  readonly fail: (error: HttpError) => void;
}

/** Calls a user's callback. If it throws or rejects, the attempt fails as `Unexpected`. */
export function guarded<T>({ fail }: Attempt, callback: () => T | PromiseLike<T>): Promise<T> {
  const answer = start(callback);
  answer.catch((thrown: unknown) => {
    fail(unexpected(thrown));
  });
  return answer;
}
