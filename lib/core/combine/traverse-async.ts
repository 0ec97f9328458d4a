import type { AnyResult } from '../result/types.js';
import { ok } from '../result/variants.js';
import { Batch, type AsyncStep, type TraverseOptions } from './batch.js';
import { gather } from './gather.js';
import { reshape } from './group.js';

/** Calls `step` on each item, and stops at the first Err. */
export async function traverseAsync(
  items: object,
  step: AsyncStep,
  options: TraverseOptions | undefined,
): Promise<AnyResult> {
  const values: unknown[] = [];
  const batch: Batch = new Batch(items, step, options, (result, index) => {
    if (result.isErr) {
      batch.stop(result);
      return;
    }
    values[index] = result.value;
    batch.release();
  });
  return (await batch.run()) ?? ok(reshape(values, batch.keys));
}

/**
 * Waits for every Result, and passes them all to the sync combinator `combine`. The Results are
 * what `step` returns for each item or, without a step, the items themselves.
 */
export function combineEvery<Combined>(
  items: object,
  step: unknown,
  options: unknown,
  combine: (results: object) => Combined,
): Promise<Combined> {
  // When a combinator is the callback of `Array#map`, it receives an index in place of the step.
  // Casts: the documented signatures have checked a real step and its options.
  return typeof step === 'function'
    ? runEvery(items, step as AsyncStep, options as TraverseOptions).then(combine)
    : gather(items, 'Result', combine);
}

/**
 * Calls `step` on every item, and returns the Results. After a cancellation, a list ends with the
 * `AbortedError` Err, and a record has that Err under each key that has no Result.
 */
async function runEvery(
  items: object,
  step: AsyncStep,
  options?: TraverseOptions,
): Promise<object> {
  const results: (AnyResult | undefined)[] = [];
  const batch: Batch = new Batch(items, step, options, (result, index) => {
    results[index] = result;
    batch.release();
  });
  const cancelled = await batch.run();
  const { keys } = batch;
  if (!keys) return [...results, cancelled].filter(Boolean);
  const complete = keys.map((_key, index) => results[index] ?? cancelled);
  return reshape(complete, keys);
}
