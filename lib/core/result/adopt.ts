import { isForeignOutcome } from '../foreign.js';
import { refusal } from '../refuse.js';
import type { AnyResult } from './types.js';
import { err, isResult, ok } from './variants.js';

export function adopt(foreign: unknown): AnyResult {
  if (isResult(foreign)) return foreign;
  // Cast: nothing else is read unless it has a Result's shape. true-myth throws for the side that it lacks.
  const shaped = foreign as { isOk?: boolean | (() => unknown); value: unknown; error: unknown };
  const flag = isForeignOutcome(foreign) ? shaped.isOk : undefined;
  const isOk = typeof flag === 'function' ? flag.call(foreign) : flag;
  if (typeof isOk !== 'boolean') throw refusal('a Result with isOk', foreign);
  return isOk ? ok(shaped.value) : err(shaped.error);
}
