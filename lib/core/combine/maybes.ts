import type { AnyMaybe } from '../maybe/types.js';
import { none } from '../maybe/variants.js';
import { asMaybe } from '../outcome.js';
import type { AnyResult } from '../result/types.js';
import { keysOf, membersOf } from './group.js';
import { traverse } from './results.js';

export function allSome(maybes: object): AnyMaybe {
  return traverse(maybes, (one): AnyResult => asMaybe(one).okOr(undefined)).toMaybe();
}

export function anySome(maybes: object): AnyMaybe {
  for (const one of membersOf<AnyMaybe>(maybes, keysOf(maybes))) {
    if (asMaybe(one).isSome) return one;
  }
  return none();
}
