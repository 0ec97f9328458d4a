import { AbortedError } from '../../faults/index.js';
import { describe } from '../../faults/internal.js';
import { isDraining } from '../../support/drain.js';
import { ignore } from '../../support/ignore.js';
import { isThenable } from '../../support/thenable.js';
import { watchAbort } from '../../support/watch-abort.js';
import { promiseOf, startAsync } from '../async/promises.js';
import { asResult } from '../outcome.js';
import type { AnyResult, ResultLike } from '../result/types.js';
import { err } from '../result/variants.js';
import { keysOf, membersOf, type Keys } from './group.js';
import { StepSignals } from './step-signals.js';

/** The options for running an async step on many items. */
export interface TraverseOptions {
  /** How many steps may run at once: a positive integer or `Infinity`. The default is 1. */
  readonly concurrency?: number | undefined;
  /** Cancels the traversal, which then fails with an `AbortedError`. */
  readonly signal?: AbortSignal | undefined;
  /**
   * Whether to wait for aborted steps to finish, so that no step outlives the traversal. It is on
   * by default when `signal` comes from a call that drains.
   */
  readonly drain?: boolean | undefined;
}

export type AsyncStep = (item: unknown, index: string | number, signal: AbortSignal) => ResultLike;

/** How many steps start in a row before microtasks run, so that an early failure can stop the rest. */
const MAX_BURST = 1024;

/** Returns the error for work that `signal` cancelled. */
export function abortedBy(signal: AbortSignal): AbortedError {
  return new AbortedError('Aborted', { cause: signal.reason });
}

/**
 * The scheduler behind every async traversal. It has `concurrency` slots, and repeats this cycle:
 *
 * 1. While a slot is free, it reads the next item and starts the step on that item.
 * 2. When a step finishes, it calls `onResult` with the step's Result.
 * 3. The owner calls `release` to free the slot, or `stop` to end the batch.
 */
export class Batch {
  readonly keys: Keys;
  readonly #members: Iterable<unknown> | AsyncIterable<unknown>;
  readonly #signals: StepSignals;
  #input!: Iterator<unknown> | AsyncIterator<unknown>;
  /** `reading` means that an async iterator's `next()` is pending. */
  #inputState: 'ready' | 'reading' | 'done' = 'ready';
  #freeSlots: number;
  #nextIndex = 0;
  /** How many steps have returned a promise that is still pending. */
  #running = 0;
  #isFilling = false;
  /** Set by the first `stop` or throw. `run` calls it last, to return that Err or to throw again. */
  #earlyExit: (() => AnyResult | undefined) | undefined;
  /** Resumes `run`, which sleeps until the batch stops or its last step finishes. */
  #wake = ignore;

  /** Validates the arguments. No item is read before `run` is called. */
  constructor(
    items: object,
    private readonly step: AsyncStep,
    { concurrency = 1, signal, drain = isDraining(signal) }: TraverseOptions = {},
    private readonly onResult: (result: AnyResult, index: number) => void,
  ) {
    if (!(concurrency >= 1) || Math.floor(concurrency) !== concurrency) {
      throw new RangeError(
        `Expected concurrency to be a positive integer, got ${describe(concurrency)}`,
      );
    }
    this.#freeSlots = concurrency;
    this.keys = keysOf(items);
    this.#members = membersOf(items, this.keys);
    this.#signals = new StepSignals(step.length, signal, drain);
  }

  /** Resolves with the Err that stopped the batch, if any. Rejects if a step or the input throws. */
  async run(): Promise<AnyResult | undefined> {
    const members = this.#members;
    const { signal } = this.#signals;
    this.#input =
      Symbol.asyncIterator in members
        ? members[Symbol.asyncIterator]()
        : members[Symbol.iterator]();

    // Run steps until all have finished or the batch stops.
    const cancel = (aborted: AbortSignal): void => {
      this.stop(err(abortedBy(aborted)));
    };
    const stopWatching = watchAbort(signal, cancel);
    const ended = this.#sleep();
    if (signal?.aborted) cancel(signal);
    // The first step starts on a fresh stack, so that traversals can nest to any depth.
    this.#fillLater();
    await ended;
    stopWatching();

    // Clean up after an early stop: abort the steps, close the input, and drain.
    this.#signals.abort(this.#running > 0);
    if (this.#inputState !== 'done') {
      // As in `for…of`, an error from closing the iterator does not replace the original failure.
      const closed = startAsync(() => this.#input.return?.()).catch(ignore);
      // A generator closes only after its pending `next()`, which may never settle.
      if (this.#inputState === 'ready') await closed;
    }
    while (this.#signals.drain && this.#running > 0) await this.#sleep();

    return this.#earlyExit?.();
  }

  /** Frees the slot of a finished step. */
  release(): void {
    this.#freeSlots++;
    this.fill();
  }

  /** Starts no more steps, and makes `run` clean up and resolve with `error`. */
  stop(error?: AnyResult): void {
    this.#earlyExit ??= () => error;
    this.#wake();
  }

  /** Like `stop`, but makes `run` reject. */
  readonly #fail = (thrown: unknown): void => {
    this.#earlyExit ??= () => {
      throw thrown;
    };
    this.#wake();
  };

  #sleep(): Promise<void> {
    return new Promise((resolve) => (this.#wake = resolve));
  }

  // The methods that run for each item are `private`, since `#` methods made a traversal 5% slower.

  /** Reads items and starts their steps while a slot is free. */
  private fill(): void {
    // A sync step frees its slot inside the loop below. The loop continues, instead of recursing.
    if (this.#isFilling) return;
    this.#isFilling = true;
    try {
      let burst = 0;
      while (this.#freeSlots > 0 && this.#inputState === 'ready' && !this.#earlyExit) {
        if (burst++ === MAX_BURST) {
          this.#fillLater();
          return;
        }
        this.read();
      }
    } catch (thrown) {
      this.#fail(thrown);
    }
    this.#isFilling = false;
  }

  #fillLater(): void {
    this.#isFilling = true;
    void Promise.resolve().then(() => {
      this.#isFilling = false;
      this.fill();
    });
  }

  /** Reads the next item of the input, and starts its step when the item arrives. */
  private read(): void {
    const next = this.#input.next();
    if (isThenable(next)) {
      this.#inputState = 'reading';
      promiseOf<IteratorResult<unknown, unknown>>(next)
        .then((settled) => {
          this.#inputState = 'ready';
          this.onItem(settled);
          this.fill();
        })
        .catch(this.#fail);
    } else this.onItem(next);
  }

  private onItem({ done, value }: IteratorResult<unknown, unknown>): void {
    if (done) {
      this.#inputState = 'done';
      this.#wakeIfFinished();
    } else if (!this.#earlyExit) this.start(value, this.#nextIndex++);
  }

  private start(item: unknown, index: number): void {
    // Destructured, so that the step is not called with the batch as `this`.
    const { step } = this;
    const controller = this.#signals.add();
    this.#freeSlots--;
    const returned = step(item, this.keys?.[index] ?? index, controller.signal);
    if (isThenable(returned)) {
      this.#running++;
      promiseOf(returned).then(
        (result) => {
          this.#running--;
          this.#wakeIfFinished();
          this.report(result, index, controller);
        },
        (thrown: unknown) => {
          this.#running--;
          this.#fail(thrown);
        },
      );
    } else this.report(returned, index, controller);
  }

  #wakeIfFinished(): void {
    if (this.#running === 0 && (this.#inputState === 'done' || this.#earlyExit)) this.#wake();
  }

  /** Passes a step's Result to the owner. After a stop, only a draining batch still does so. */
  private report(result: unknown, index: number, controller: AbortController): void {
    this.#signals.delete(controller);
    if (this.#earlyExit && !this.#signals.drain) return;
    try {
      this.onResult(asResult(result), index);
    } catch (thrown) {
      this.#fail(thrown);
    }
  }
}
