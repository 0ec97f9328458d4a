import { AbortedError } from '../../faults/index.js';
import { describe } from '../../faults/internal.js';
import { ignore } from '../../support/ignore.js';
import { isThenable } from '../../support/thenable.js';
import { watchAbort } from '../../support/watch-abort.js';
import { promiseOf, startAsync } from '../async/promises.js';
import { asResult } from '../outcome.js';
import type { AnyResult, ResultLike } from '../result/types.js';
import { err } from '../result/variants.js';
import { keysOf, membersOf, type Keys } from './group.js';

/** How a step is run on many items. */
export interface TraverseOptions {
  /** How many steps may run at once: a positive integer or `Infinity`; 1 by default. */
  readonly concurrency?: number | undefined;
  /** Cancels the whole, which then fails with an `AbortedError`. */
  readonly signal?: AbortSignal | undefined;
  /** Whether to wait for the steps that were aborted, so that none outlives the answer. */
  readonly drain?: boolean | undefined;
}

export type AsyncStep = (item: unknown, index: string | number, signal: AbortSignal) => ResultLike;

type Read = IteratorResult<unknown, unknown>;

/** How many steps start before the microtasks get a turn, in which an early failure is heard. */
const MAX_BURST = 1024;

/** The error for work that a signal cancelled. */
export function abortedBy(signal: AbortSignal): AbortedError {
  return new AbortedError('Aborted', { cause: signal.reason });
}

/**
 * The scheduler of every async traversal. It reads an item and starts its step whenever a place is
 * free. Its owner hears of each Result, and then frees that place or stops the batch.
 */
export class Batch {
  readonly keys: Keys;
  private readonly members: Iterable<unknown> | AsyncIterable<unknown>;
  private source!: Iterator<unknown> | AsyncIterator<unknown>;
  private freePlaces: number;
  private started = 0;
  private running = 0;
  private isReading = false;
  private isExhausted = false;
  private isPumping = false;
  /** Those of the steps that have given no Result. Each has its own, so that no other is aborted. */
  private readonly controllers = new Set<AbortController>();
  /** A signal costs more than all else, so steps that declare no parameter for it share one. */
  private readonly shared: AbortController | undefined;
  /** Returns or throws whatever stopped the batch. */
  private stopped: (() => AnyResult | undefined) | undefined;
  private wake = ignore;

  /** Checks the arguments, and touches nothing yet. */
  constructor(
    items: object,
    private readonly step: AsyncStep,
    private readonly options: TraverseOptions = {},
    private readonly onResult: (result: AnyResult, index: number) => void,
  ) {
    const { concurrency = 1 } = options;
    if (!(concurrency >= 1) || Math.floor(concurrency) !== concurrency) {
      throw new RangeError(
        `Expected concurrency to be a positive integer, got ${describe(concurrency)}`,
      );
    }
    this.freePlaces = concurrency;
    this.keys = keysOf(items);
    this.members = membersOf(items, this.keys);
    // A length of 0 may hide `...args`.
    this.shared = step.length === 1 || step.length === 2 ? new AbortController() : undefined;
  }

  /** Runs to the end, and gives the Err that stopped it, if one did. A throw rejects. */
  async run(): Promise<AnyResult | undefined> {
    const { members } = this;
    const { signal, drain } = this.options;
    this.source =
      Symbol.asyncIterator in members
        ? members[Symbol.asyncIterator]()
        : members[Symbol.iterator]();

    const cancel = (aborted: AbortSignal): void => {
      this.stop(err(abortedBy(aborted)));
    };
    const stopWatching = watchAbort(signal, cancel);
    const ended = this.woken();
    if (signal?.aborted) cancel(signal);
    // On a fresh stack, so that traversals nest to any depth.
    this.pumpLater();
    await ended;
    stopWatching();

    if (this.running > 0) this.shared?.abort(signal?.reason);
    for (const controller of this.controllers) controller.abort(signal?.reason);
    if (!this.isExhausted) {
      // As with `for…of` after a throw, a failure to close does not replace what stopped the work.
      const closed = startAsync(() => this.source.return?.()).catch(ignore);
      // A generator closes only after its pending read, which may never end.
      if (!this.isReading) await closed;
    }
    while (drain && this.running > 0) await this.woken();
    return this.stopped?.();
  }

  /** Frees the place of a step that has given its Result. */
  release(): void {
    this.freePlaces++;
    this.pump();
  }

  /** Starts nothing new, and has `run` wind up and give this answer. The first call counts. */
  stop(answer?: AnyResult): void {
    this.stopped ??= () => answer;
    this.wake();
  }

  private readonly fail = (thrown: unknown): void => {
    this.stopped ??= () => {
      throw thrown;
    };
    this.wake();
  };

  private woken(): Promise<void> {
    return new Promise((resolve) => (this.wake = resolve));
  }

  private pumpLater(): void {
    this.isPumping = true;
    void Promise.resolve().then(() => {
      this.isPumping = false;
      this.pump();
    });
  }

  /** Fills the free places. A sync step frees its own at once, which must loop and not recurse. */
  private pump(): void {
    if (this.isPumping) return;
    this.isPumping = true;
    try {
      for (let burst = 0; this.wantsItem(); burst++) {
        if (burst === MAX_BURST) {
          this.pumpLater();
          return;
        }
        this.read();
      }
    } catch (thrown) {
      this.fail(thrown);
    }
    this.isPumping = false;
  }

  private wantsItem(): boolean {
    return this.freePlaces > 0 && !this.isReading && !this.isExhausted && !this.stopped;
  }

  private read(): void {
    const next = this.source.next();
    if (!isThenable(next)) {
      this.take(next);
      return;
    }
    this.isReading = true;
    promiseOf<Read>(next)
      .then((read) => {
        this.isReading = false;
        this.take(read);
        this.pump();
      })
      .catch(this.fail);
  }

  private take({ done, value }: Read): void {
    if (done) {
      this.isExhausted = true;
      if (this.running === 0) this.wake();
    } else if (!this.stopped) {
      this.begin(value, this.started++);
    }
  }

  private begin(item: unknown, index: number): void {
    const { step } = this;
    const controller = this.shared ?? new AbortController();
    if (!this.shared) this.controllers.add(controller);
    this.freePlaces--;
    const answer = step(item, this.keys?.[index] ?? index, controller.signal);
    if (!isThenable(answer)) {
      this.hand(answer, index, controller);
      return;
    }

    this.running++;
    promiseOf(answer).then(
      (result) => {
        this.end();
        this.hand(result, index, controller);
      },
      (thrown: unknown) => {
        this.end();
        this.fail(thrown);
      },
    );
  }

  private end(): void {
    if (--this.running === 0 && (this.isExhausted || this.stopped)) this.wake();
  }

  /** Gives the owner a step's Result. One that comes after the stop counts only under `drain`. */
  private hand(result: unknown, index: number, controller: AbortController): void {
    if (!this.shared) this.controllers.delete(controller);
    if (this.stopped && !this.options.drain) return;
    try {
      this.onResult(asResult(result), index);
    } catch (thrown) {
      this.fail(thrown);
    }
  }
}
