import { retryAfterOf } from '../support/retry-after.js';
import { checkRange } from './check-option.js';

/** How long to wait between attempts. */
export interface BackoffOptions {
  /** Milliseconds before the second attempt; 100 by default. */
  readonly baseDelay?: number | undefined;
  /** Each delay is the previous delay times this factor; 2 by default. */
  readonly factor?: number | undefined;
  /** The longest delay in milliseconds; 30,000 by default. */
  readonly maxDelay?: number | undefined;
  /** The share of each delay that is random, from 0 (`false`) to 1 (`true`, the default). */
  readonly jitter?: boolean | number | undefined;
}

/** Returns the milliseconds to wait, or `undefined` if the error asks for more than `maxDelay`. */
export type Backoff = (attempt: number, error: unknown) => number | undefined;

export function createBackoff({
  baseDelay = 100,
  factor = 2,
  maxDelay = 30_000,
  jitter = true,
}: BackoffOptions): Backoff {
  const randomShare = typeof jitter === 'boolean' ? Number(jitter) : jitter;
  checkRange('baseDelay', baseDelay, 0, Number.MAX_SAFE_INTEGER);
  checkRange('factor', factor, 1);
  checkRange('maxDelay', maxDelay, 0);
  checkRange('jitter', randomShare, 0, 1);

  return (attempt, error) => {
    const seconds = retryAfterOf(error);
    // A `retryAfter` of 0 keeps the backoff, since retrying at once would overload a busy server.
    if (seconds) {
      // An attempt before the requested time would only be refused again.
      return seconds * 1000 <= maxDelay ? seconds * 1000 : undefined;
    }
    // The power eventually reaches Infinity, and zero times Infinity is NaN.
    const grown = baseDelay && baseDelay * factor ** (attempt - 1);
    return Math.min(grown, maxDelay) * (1 - randomShare * Math.random());
  };
}
