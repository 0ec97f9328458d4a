import type { Maybe } from '../core/index.js';
import { parseNumber } from './scalars.js';
import { lookUp } from './text.js';

/**
 * Reads a member of an enum, or of an object of constants, by its name or else by its value.
 *
 * @example
 * ```ts
 * enum Level { Low, High }
 * parseEnum(Level, 'high'); // Some(Level.High)
 * ```
 */
export function parseEnum<Enum extends Readonly<Record<keyof Enum, string | number>>>(
  enumObject: Enum,
  text: string | null | undefined,
): Maybe<Enum[keyof Enum]>;
export function parseEnum(
  enumObject: Readonly<Record<string, string | number>>,
  text: string | null | undefined,
): Maybe<string | number> {
  // A numeric enum also maps each value back to its name, and those entries are no members.
  const members = Object.entries(enumObject).filter(([key, value]) => {
    const target = enumObject[value];
    return typeof value === 'number' || typeof target !== 'number' || String(target) !== key;
  });
  const values = members.map(([, value]) => value);
  const valueWords = values.map((value) => [String(value), value] as const);
  const named = lookUp([...members, ...valueWords], text);
  return named.isSome ? named : parseNumber(text).filter((number) => values.includes(number));
}
