import { randomUUID } from 'node:crypto';
import type { JsonCodec } from '../client/index.js';
import type { Expectation } from './expectation.js';
import type { JsonSchema } from './types.js';

// Arguments arrive as JSON that has been parsed, so an integer past 2^53 is rounded already. It can
// only come whole as a string of digits, which travels on as a BigInt.

/** What an `int64` that also takes a string has as its `pattern`. */
export const DIGITS = '^-?(0|[1-9][0-9]*)$';

/** The integer that a string stands for, if the schema wants one and has no use for the string. */
export function integerIn(text: string, { schemas }: Expectation): bigint | undefined {
  const has = (schema: JsonSchema, type: string): boolean => [schema.type].flat().includes(type);
  if (
    !new RegExp(DIGITS).test(text) ||
    schemas.some((one) => has(one, 'string') && one.pattern !== DIGITS)
  )
    return undefined;
  const isLarge = !Number.isSafeInteger(Number(text));
  const isWanted = schemas.some(
    (one) => has(one, 'integer') && (isLarge || one.format === 'int64'),
  );
  return isWanted ? BigInt(text) : undefined;
}

/** Whether a number may be an integer that lost digits. A large float is meant as it is. */
export function isRounded(value: number, expected: Expectation): boolean {
  const types = expected.all('type');
  return (
    Math.abs(value) > Number.MAX_SAFE_INTEGER &&
    (types.includes('integer') || !types.includes('number'))
  );
}

/** JSON that writes a BigInt as a number, with all its digits. */
export const exactJson: JsonCodec = {
  parse: (text): unknown => JSON.parse(text),
  stringify(value) {
    const mark = randomUUID();
    const marked = (_key: string, field: unknown): unknown =>
      typeof field === 'bigint' ? mark + String(field) : field;
    // Cast: it gives `undefined` for what JSON cannot hold.
    const text = JSON.stringify(value, marked) as string | undefined;
    return text?.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1');
  },
};
