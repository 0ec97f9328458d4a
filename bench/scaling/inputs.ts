import { Result } from 'twotrack';
import type { Job } from '../harness/protocol.js';

// Inputs are chosen so that nothing stops early, and every job answers with how many items it saw.

/** A job that combines a list, which is built before the clock starts. */
export function over<Item>(
  create: (index: number) => Item,
  combine: (items: Item[]) => number | PromiseLike<number>,
): Job {
  return (size) => {
    const items = Array.from({ length: size }, (_, index) => create(index));
    return () => combine(items);
  };
}

export const count = (items: readonly unknown[]): number => items.length;
export const wrongTrack = (): number => -1;

export const ok = (index: number): Result<number, number> => Result.ok(index);
export const err = (index: number): Result<number, number> => Result.err(index);
export const mixed = (index: number): Result<number, number> =>
  index % 2 ? ok(index) : err(index);
