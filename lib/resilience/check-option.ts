import { describe } from '../faults/internal.js';

/** Throws a RangeError that names the option, unless its value is a number from `least` to `most`. */
export function checkRange(name: string, value: unknown, least: number, most = Infinity): void {
  if (typeof value === 'number' && value >= least && value <= most) return;
  throw new RangeError(
    `Expected ${name} to be a number from ${least} to ${most}, got ${describe(value)}`,
  );
}
