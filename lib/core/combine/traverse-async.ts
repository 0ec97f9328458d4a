import { AbortedError } from '../../faults/index.js';
import { describe } from '../../faults/internal.js';
import { ignore } from '../../support/ignore.js';
import { start } from '../async/promises.js';
import { checked } from '../outcome.js';
import type { AnyResult, ResultLike } from '../result/types.js';
import { err, ok } from '../result/variants.js';
import { keysOf, membersOf, reshape } from './group.js';

/** How `AsyncResult.traverse` runs its steps. */
export interface TraverseOptions {
  /** How many steps may run at once: a positive integer or `Infinity`; 1 by default. */
  readonly concurrency?: number | undefined;
  /** Cancels the whole, which then fails with an `AbortedError`. */
  readonly signal?: AbortSignal | undefined;
}

export type AsyncStep = (item: unknown, index: string | number, signal: AbortSignal) => ResultLike;

/** The error for work that a signal cancelled. */
export function abortedBy(signal: AbortSignal): AbortedError {
  return new AbortedError('Aborted', { cause: signal.reason });
}

export async function traverseAsync(
  items: object,
  step: AsyncStep,
  { concurrency = 1, signal }: TraverseOptions = {},
): Promise<AnyResult> {
  if (!(concurrency >= 1) || Math.floor(concurrency) !== concurrency) {
    throw new RangeError(
      `Expected concurrency to be a positive integer, got ${describe(concurrency)}`,
    );
  }
  const keys = keysOf(items);
  // Cast: a group that is not a record may be an async iterable.
  const members = membersOf(items, keys) as Iterable<unknown> | AsyncIterable<unknown>;
  const source =
    Symbol.asyncIterator in members ? members[Symbol.asyncIterator]() : members[Symbol.iterator]();
  const values: unknown[] = [];
  // One controller per step: finished steps stay unaborted, and no signal piles up listeners.
  const running = new Set<AbortController>();
  // Casts: callbacks change them too, which narrowing would overlook.
  let isReading = false as boolean;
  let isExhausted = false as boolean | undefined;
  // Returns or throws whatever stopped the work.
  let stopped: (() => AnyResult) | undefined;
  let wake = ignore;

  const stop = (conclude: () => AnyResult): void => {
    stopped ??= conclude;
    wake();
  };
  const onThrow = (thrown: unknown): void => {
    stop(() => {
      throw thrown;
    });
  };
  const onAbort = (): void => {
    if (signal?.aborted) stop(() => err(abortedBy(signal)));
  };
  const onRead = ({ done, value }: IteratorResult<unknown, unknown>): void => {
    isReading = false;
    isExhausted = done;
    wake();
    if (done || stopped) return;

    const index = values.push(undefined) - 1;
    const controller = new AbortController();
    running.add(controller);
    start(() => step(value, keys?.[index] ?? index, controller.signal))
      .then((result) => {
        running.delete(controller);
        values[index] = checked(result, 'Result').value;
        if (result.isErr) stop(() => result);
        wake();
      })
      .catch(onThrow);
  };

  signal?.addEventListener('abort', onAbort);
  onAbort();
  while (!stopped && (!isExhausted || running.size)) {
    // Made first, because the read itself may stop the work.
    const woken = new Promise<void>((resolve) => (wake = resolve));
    if (!isReading && !isExhausted && running.size < concurrency) {
      isReading = true;
      start<IteratorResult<unknown, unknown>>(() => source.next())
        .then(onRead)
        .catch(onThrow);
    }
    await woken;
  }
  signal?.removeEventListener('abort', onAbort);

  for (const controller of running) controller.abort(signal?.reason);
  if (!isExhausted) {
    // As with `for…of` after a throw, a failure to close does not replace what stopped the work.
    const closed = start(() => source.return?.()).catch(ignore);
    // A generator closes only after its pending read, which may never end.
    if (!isReading) await closed;
  }
  return stopped?.() ?? ok(reshape(values, keys));
}
