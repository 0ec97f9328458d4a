import type {
  AnyResult,
  ErrOf,
  KeyOf,
  MemberOf,
  OkOf,
  Result,
  ResultLike,
  TraverseOptions,
} from '../core/index.js';
import { Batch, type AsyncStep } from '../core/internal.js';
import type { AbortedError } from '../faults/index.js';
import { ignore } from '../support/ignore.js';

/**
 * Runs a step on each item, and lazily gives the Results in input order. It reads at most
 * `concurrency` items ahead. Leaving the loop aborts the running steps and closes the source.
 *
 * @example
 * ```ts
 * for await (const user of traverseEach(ids, (id) => loadUser(id), { concurrency: 8 })) {
 *   if (user.isErr) break;
 * }
 * ```
 */
export function traverseEach<Items extends [] | object, Next extends ResultLike>(
  items: Items,
  step: (item: MemberOf<Items>, index: KeyOf<Items>, signal: AbortSignal) => Next,
  options?: TraverseOptions & { readonly signal?: undefined },
): AsyncGenerator<Result<OkOf<Next>, ErrOf<Next>>, void, undefined>;
/** The same under a signal. After a cancellation, the last Result is an `AbortedError`. */
export function traverseEach<Items extends [] | object, Next extends ResultLike>(
  items: Items,
  step: (item: MemberOf<Items>, index: KeyOf<Items>, signal: AbortSignal) => Next,
  options: TraverseOptions | undefined,
): AsyncGenerator<Result<OkOf<Next>, ErrOf<Next> | AbortedError>, void, undefined>;
export function traverseEach(
  items: object,
  step: (item: never, index: never, signal: AbortSignal) => ResultLike,
  options?: TraverseOptions,
): AsyncGenerator<AnyResult, void, undefined> {
  const ready = new Map<number, AnyResult>();
  let isOver = false;
  let wake = ignore;
  // Cast: the batch passes the step the items and positions that its signature names.
  const batch = new Batch(items, step as AsyncStep, options, (result, index) => {
    ready.set(index, result);
    wake();
  });

  /** The Result at an index, or `undefined` when the batch ends without it. */
  async function resultAt(index: number): Promise<AnyResult | undefined> {
    while (!ready.has(index) && !isOver) await new Promise<void>((resolve) => (wake = resolve));
    const result = ready.get(index);
    ready.delete(index);
    return result;
  }

  async function* inOrder(): AsyncGenerator<AnyResult, void, undefined> {
    const run = batch.run();
    const over = run.then(ignore, ignore).then(() => {
      isOver = true;
      wake();
    });
    try {
      for (let index = 0; ; index++) {
        const result = await resultAt(index);
        if (!result) break;
        yield result;
        // Only now, so that a slow reader holds the source back.
        batch.release();
      }
      const cancelled = await run;
      if (cancelled) yield cancelled;
    } finally {
      batch.stop();
      await over;
    }
  }

  return inOrder();
}
