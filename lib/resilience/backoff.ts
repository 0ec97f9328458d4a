import { retryAfterOf } from '../support/retry-after.js';
import { checkRange } from './check-option.js';

/** How long to wait between attempts. */
export interface BackoffOptions {
  /** Milliseconds before the second attempt; 100 by default. */
  readonly baseDelay?: number | undefined;
  /** What each delay is multiplied by to give the next; 2 by default. */
  readonly factor?: number | undefined;
  /** The longest delay in milliseconds; 30,000 by default. */
  readonly maxDelay?: number | undefined;
  /** The share of each delay that is random, from 0 (`false`) to 1 (`true`, the default). */
  readonly jitter?: boolean | number | undefined;
}

/** The milliseconds to wait after a failed attempt; `undefined` when its error asks for too many. */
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
    // No wait at all would hammer a server that is busy.
    if (seconds) {
      // Trying sooner than asked would be refused again.
      return seconds * 1000 <= maxDelay ? seconds * 1000 : undefined;
    }
    // The power reaches Infinity in the end, and zero times that is NaN.
    const grown = baseDelay && baseDelay * factor ** (attempt - 1);
    return Math.min(grown, maxDelay) * (1 - randomShare * Math.random());
  };
}
