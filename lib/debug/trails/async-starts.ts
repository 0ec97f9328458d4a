import type { AnyResult } from '../../core/index.js';
import { isResult } from '../../core/internal.js';
import { innerPromise } from '../steps/run-step.js';
import type { Site } from '../steps/site.js';

/**
 * Reports the Err that the first AsyncResult of a chain resolves to. A handler on its promise would
 * hide an unhandled rejection, so the handler throws the rejection again unless there is a consumer.
 */
export class AsyncStarts {
  /** The sites of promises that the user may handle too. These are observed only once they are consumed. */
  private readonly waiting = new WeakMap<object, Site>();
  private readonly observed = new WeakMap<object, { isConsumed: boolean }>();
  private isStopped = false;

  constructor(private readonly onErr: (result: AnyResult, site: Site) => void) {}

  add(pending: object, site: Site, ownsPromise: boolean): void {
    const promise = innerPromise(pending);
    if (!promise) return;
    if (ownsPromise || this.observed.has(promise)) this.observe(promise, site);
    else this.waiting.set(promise, site);
  }

  /** Is called just before a step or an `await` handles the promise. */
  consume(pending: object): void {
    const promise = innerPromise(pending);
    if (!promise) return;
    const site = this.waiting.get(promise);
    if (site) this.observe(promise, site);
    const state = this.observed.get(promise);
    if (state) state.isConsumed = true;
  }

  /** Consumers are not seen from now on, so no rejection is known to be unhandled. */
  stop(): void {
    this.isStopped = true;
  }

  private observe(promise: Promise<unknown>, site: Site): void {
    const state = { isConsumed: false };
    this.waiting.delete(promise);
    this.observed.set(promise, state);
    void promise.then(
      (result) => {
        if (isResult(result) && result.isErr) this.onErr(result, site);
      },
      (thrown: unknown) => {
        if (!state.isConsumed && !this.isStopped) throw thrown;
      },
    );
  }
}
