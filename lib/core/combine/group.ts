import { kindOf } from '../../support/kind.js';
import { isThenable } from '../../support/thenable.js';
import { isForeignOutcome } from '../foreign.js';
import { mismatchError } from '../refuse.js';

/** A record's keys, or `undefined` for a sync or async iterable. */
export type Keys = readonly string[] | undefined;

/** Returns a record's keys, or `undefined` for an iterable. Throws for any other value. */
export function keysOf(group: unknown): Keys {
  // A single Result is iterable and a promise has no keys, so either would look like an empty
  // group.
  const isLone =
    !Array.isArray(group) && (!!kindOf(group) || isThenable(group) || isForeignOutcome(group));
  if (typeof group !== 'object' || !group || isLone)
    throw mismatchError('an iterable or a record', group);
  return Symbol.iterator in group || Symbol.asyncIterator in group ? undefined : Object.keys(group);
}

/** Returns the members of a record or an iterable, in order. */
export function membersOf<Member>(group: object, keys: Keys): Iterable<Member> {
  // Cast: the documented signatures admit only groups of such members.
  return (keys ? Object.values(group) : group) as Iterable<Member>;
}

/** Puts values back under their keys. `fromEntries` keeps `__proto__` an ordinary key. */
export function reshape(values: unknown[], keys: Keys): object {
  return keys ? Object.fromEntries(keys.map((key, index) => [key, values[index]])) : values;
}
