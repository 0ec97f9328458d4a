import type { AnyResult } from '../result/types.js';
import { ok } from '../result/variants.js';
import { Batch, type AsyncStep, type TraverseOptions } from './batch.js';
import { gather } from './gather.js';
import { reshape } from './group.js';

/** Runs a step on each item, and stops at the first error. */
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

/** Passes every Result to a sync combinator: those of a step on each item, or else the items. */
export function combineEvery<Combined>(
  items: object,
  step: AsyncStep | undefined,
  options: TraverseOptions | undefined,
  combine: (results: object) => Combined,
): Promise<Combined> {
  // As a callback of `Array#map`, a combinator gets an index in the place of the step.
  return typeof step === 'function'
    ? runEvery(items, step, options).then(combine)
    : gather(items, 'Result', combine);
}

/** After a cancellation, its Err follows a list's Results, and stands in for a record's missing ones. */
async function runEvery(
  items: object,
  step: AsyncStep,
  options: TraverseOptions | undefined,
): Promise<object> {
  const results: (AnyResult | undefined)[] = [];
  const batch: Batch = new Batch(items, step, options, (result, index) => {
    results[index] = result;
    batch.release();
  });
  const cancelled = await batch.run();
  const { keys } = batch;
  return keys
    ? reshape(
        keys.map((_key, index) => results[index] ?? cancelled),
        keys,
      )
    : [...results, cancelled].filter(Boolean);
}
