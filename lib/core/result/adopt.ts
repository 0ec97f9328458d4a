import { kindOf } from '../../support/kind.js';
import { mismatchError } from '../refuse.js';
import type { AnyResult } from './types.js';
import { err, isResult, ok } from './variants.js';

export function adopt(foreign: unknown): AnyResult {
  if (isResult(foreign)) return foreign;
  // Cast: nothing else is read unless it has a Result's shape. true-myth throws for the side that it lacks.
  const shaped = foreign as { isOk?: boolean | (() => unknown); value: unknown; error: unknown };
  const flag = hasResultShape(foreign) ? shaped.isOk : undefined;
  const isOk = typeof flag === 'function' ? flag.call(foreign) : flag;
  if (typeof isOk !== 'boolean') throw mismatchError('a Result with isOk', foreign);
  return isOk ? ok(shaped.value) : err(shaped.error);
}

/**
 * The caller says that it is a Result, so any class with both flags will do. Plain data with fields
 * of the same names will not: a class's flags are methods or inherited getters.
 */
function hasResultShape(value: unknown): boolean {
  if (typeof value !== 'object' || !value || kindOf(value)) return false;
  return ['isErr', 'isError'].some((name) =>
    Object.hasOwn(value, name) ? typeof Reflect.get(value, name) === 'function' : name in value,
  );
}
