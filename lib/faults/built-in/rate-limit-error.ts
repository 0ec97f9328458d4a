import type { PlainObject } from '../../support/records.js';
import type { FaultOptions } from '../fault-types.js';
import { defineBuiltIn } from './define-built-in.js';

/** The options of a `RateLimitError`. */
export interface RateLimitOptions<Meta = never> extends FaultOptions<Meta> {
  /** Seconds to wait before trying again. */
  readonly retryAfter?: number | undefined;
}

/** The caller has made too many requests. */
export class RateLimitError extends /* @__PURE__ */ defineBuiltIn('RateLimit', 'rateLimit') {
  /** Seconds to wait before trying again, when known. */
  declare readonly retryAfter?: number;

  /** Creates the fault; the message defaults to its code. */
  constructor(message?: string, options?: RateLimitOptions<PlainObject>) {
    super(message, options);
    if (options?.retryAfter !== undefined) this.retryAfter = options.retryAfter;
  }
}
