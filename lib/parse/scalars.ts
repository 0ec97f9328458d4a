import { Maybe } from '../core/index.js';
import { trimmed } from './text.js';

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Converting digits to a bigint takes more than linear time. */
const MAX_BIGINT_LENGTH = 100_000;

/** Reads a finite decimal number, such as `-1.5` or `2e3`. */
export function parseNumber(text: string | null | undefined): Maybe<number> {
  const digits = trimmed(text);
  const number = DECIMAL.test(digits) ? Number(digits) : NaN;
  return Maybe.someIf(Number.isFinite(number) && !isAlteredInteger(digits, number), number);
}

/** Reads a safe integer written in decimal digits. */
export function parseInteger(text: string | null | undefined): Maybe<number> {
  const digits = trimmed(text);
  // `-0` is no integer of its own.
  const integer = INTEGER.test(digits) ? Number(digits) || 0 : NaN;
  return Maybe.someIf(Number.isSafeInteger(integer), integer);
}

/** Reads an integer of up to 100,000 characters, written in decimal digits. */
export function parseBigInt(text: string | null | undefined): Maybe<bigint> {
  const digits = trimmed(text);
  const isInteger = digits.length <= MAX_BIGINT_LENGTH && INTEGER.test(digits);
  return isInteger ? Maybe.some(BigInt(digits)) : Maybe.none();
}

/** Reads `true` or `false`, in any letter case. */
export function parseBoolean(text: string | null | undefined): Maybe<boolean> {
  const word = trimmed(text).toLowerCase();
  return Maybe.someIf(word === 'true' || word === 'false', word === 'true');
}

/** Whether a long integer, most likely an id, would print with other digits than it came with. */
function isAlteredInteger(digits: string, number: number): boolean {
  if (Number.isSafeInteger(number) || !INTEGER.test(digits)) return false;
  return digits.replace(/^[+-]?0*/, '') !== String(Math.abs(number));
}
