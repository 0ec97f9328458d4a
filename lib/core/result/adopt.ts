import { kindOf } from '../../support/kind.js';
import { hasMethod, propertyOf } from '../../support/property.js';
import { mismatchError } from '../refuse.js';
import type { AnyResult } from './types.js';
import { err, isResult, ok } from './variants.js';

export function adopt(foreign: unknown): AnyResult {
  if (isResult(foreign)) return foreign;
  const flag = hasResultShape(foreign) ? propertyOf(foreign, 'isOk') : undefined;
  const isOk: unknown = typeof flag === 'function' ? flag.call(foreign) : flag;
  if (typeof isOk !== 'boolean') throw mismatchError('a Result with isOk', foreign);
  // Only one side is read, since true-myth throws for the side that a Result lacks.
  return isOk ? ok(propertyOf(foreign, 'value')) : err(propertyOf(foreign, 'error'));
}

/**
 * The caller of `adopt` says that the value is a Result, so any class with both flags is accepted.
 * Plain data with the same field names is not: a class's flags are methods or inherited getters.
 */
function hasResultShape(value: unknown): boolean {
  if (typeof value !== 'object' || !value || kindOf(value)) return false;
  return ['isErr', 'isError'].some((name) =>
    Object.hasOwn(value, name) ? hasMethod(value, name) : name in value,
  );
}
