import type { AnyMaybe } from '../maybe/types.js';
import { none } from '../maybe/variants.js';
import { asMaybe } from '../outcome.js';
import type { AnyResult } from '../result/types.js';
import { keysOf, membersOf } from './group.js';
import { traverse } from './results.js';

export function allSome(maybes: object): AnyMaybe {
  return traverse(maybes, (member): AnyResult => asMaybe(member).okOr(undefined)).toMaybe();
}

export function anySome(maybes: object): AnyMaybe {
  for (const member of membersOf<AnyMaybe>(maybes, keysOf(maybes))) {
    if (asMaybe(member).isSome) return member;
  }
  return none();
}
