import { tryInternal } from '../core/internal.js';
import { ignore } from '../support/ignore.js';
import { isRecord } from '../support/is-record.js';
import type { Expectation } from './expectation.js';
import { integerIn, isRounded } from './integers.js';
import { mapValues } from './json.js';

/** Arguments as they were meant: JSON text parsed, and digits as BigInts. It throws for a rounded integer. */
export function mended(value: unknown, expected: Expectation, place = 'data'): unknown {
  if (typeof value === 'string') {
    const parsed = wantsJson(expected, place) ? structureIn(value) : undefined;
    return parsed ? mended(parsed, expected, place) : (integerIn(value, expected) ?? value);
  }
  if (typeof value === 'number' && isRounded(value, expected))
    throw new RangeError(
      `${place} is too large for a JSON number, and may have been rounded. Pass it as a string of digits`,
    );
  if (Array.isArray(value))
    return value.map((item, index) => mended(item, expected.at(index), `${place}/${index}`));
  return isRecord(value)
    ? mapValues(value, (field, key) => mended(field, expected.at(key), `${place}/${key}`))
    : value;
}

/** Hosts send an argument as JSON text above all where its schema has no type. */
function wantsJson(expected: Expectation, place: string): boolean {
  const types = expected.all('type');
  if (types.includes('string') || expected.all('enum').some((one) => typeof one === 'string'))
    return false;
  const isStructure =
    types.includes('object') || types.includes('array') || expected.all('properties').length > 0;
  return isStructure || (place === 'data/body' && types.length === 0);
}

function structureIn(text: string): unknown {
  return /^\s*[[{]/.test(text)
    ? tryInternal((): unknown => JSON.parse(text), ignore).value
    : undefined;
}
