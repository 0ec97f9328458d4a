import { defineHidden } from '../../support/define-hidden.js';
import type { FaultCategory } from '../category.js';
import type { FaultClass } from '../fault-types.js';
import { Fault } from '../fault.js';

/** Makes the base of a built-in fault. Its name is the code plus "Error", even after minifying. */
export function defineBuiltIn<const Code extends string, Category extends FaultCategory>(
  code: Code,
  category: Category,
): FaultClass<Code, Category> {
  const base = Fault.define(code, { category });
  defineHidden(base.prototype, { name: `${code}Error` });
  return base;
}
