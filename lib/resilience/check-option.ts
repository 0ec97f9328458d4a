import { describe } from '../faults/internal.js';

/** Throws a RangeError that names the option, unless it is a number from `least` to `most`. */
export function checkRange(name: string, value: unknown, least: number, most = Infinity): void {
  if (typeof value === 'number' && value >= least && value <= most) return;
  throw new RangeError(
    `Expected ${name} to be a number from ${least} to ${most}, got ${describe(value)}`,
  );
}

/** The same for a time limit, which is below zero when it is what is left of a missed deadline. */
export function checkTimeLimit(name: string, milliseconds: unknown): void {
  const isMissed = typeof milliseconds === 'number' && milliseconds < 0;
  if (!isMissed) checkRange(name, milliseconds, 0);
}
