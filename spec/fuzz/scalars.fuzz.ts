import assert from 'node:assert/strict';
import fc from 'fast-check';
import { NumericMaybe } from 'twotrack/numeric';
import { parseBigInt, parseDate, parseInteger, parseNumber } from 'twotrack/parse';
import { midnightOf } from './calendar.js';
import { fuzz } from './fuzz.js';
import { choice, digits, mistyped, optional, padded, run, sequence } from './generators.js';

const sign = choice('+', '-');
const space = optional(run(' \t\r\n\u00a0\ufeff', 1, 2));

const nearUnsafe = fc.bigInt(-3n, 3n).map((step) => String(2n ** 53n + step));
const numerals = sequence(
  space,
  optional(sign),
  choice(digits(0, 4), digits(15, 23), sequence(optional('00'), nearUnsafe), '0'),
  optional(optional('.', digits(0, 20))),
  optional(optional(choice('e', 'E'), optional(sign), digits(1, 3))),
  space,
);

/** The language's own conversion, less the other bases, the words and the empty text. */
function convert<Value>(conversion: (text: string) => Value, text: string): Value | undefined {
  if (/[a-df-z]/i.test(text) || text.trim() === '') return undefined;
  try {
    return conversion(text);
  } catch {
    return undefined;
  }
}

fuzz('numbers are read as the language reads them, unless digits would be lost', {
  inputs: mistyped(numerals, '019+-.,_exn'),
  runs: 300,
  outcomes: ['integer', 'other number', 'refused'],
  check(text) {
    const [exact, near] = [convert(BigInt, text), convert(Number, text)];
    const isSafe = exact !== undefined && Number.isSafeInteger(Number(exact));
    const isAltered = exact !== undefined && String(exact) !== String(near);
    const number = Number.isFinite(near) && !isAltered ? near : undefined;

    assert.equal(parseBigInt(text).value, exact);
    assert.equal(parseInteger(text).value, isSafe ? Number(exact) : undefined);
    assert.equal(parseNumber(text).value, number);
    assert.equal(NumericMaybe.parse(text, 'bigint').value, exact);
    assert.equal(NumericMaybe.parse(text).value, number === 0 ? 0 : number);
    return exact !== undefined ? 'integer' : number === undefined ? 'refused' : 'other number';
  },
});

/** The ends of what a `Date` holds. */
const LAST_INSTANT = 8.64e15;
const OUTERMOST_DAYS = ['-271821-04-19', '-271821-04-20', '+275760-09-13', '+275760-09-14'];

const years = choice(
  padded(0, 9999, 4),
  choice('1900', '2000', '2024', '0000', '+000000', '-000000'),
  sequence(sign, padded(0, 280_000, 6)),
);
const days = (dash: string) => sequence(years, dash, padded(0, 13), dash, padded(0, 32));
const fraction = optional(choice('.', ','), digits(1, 9));
const clocks = (colon: string) =>
  sequence(padded(0, 24), colon, padded(0, 60), optional(colon, padded(0, 60), fraction));
const offsets = choice(
  choice('', 'Z', 'z'),
  sequence(sign, padded(0, 24), optional(optional(':'), padded(0, 60))),
);
const dates = sequence(
  space,
  choice(days('-'), days('-'), days(''), choice(...OUTERMOST_DAYS)),
  optional(choice('T', 't', ' '), choice(clocks(':'), clocks('')), offsets),
  space,
);

/** Reads ISO 8601 from left to right; NaN for what is no instant. */
function instantOf(text: string): number {
  let rest = text.trim();
  const take = (token: RegExp) => {
    const taken = rest.search(token) === 0 ? token.exec(rest)![0] : undefined;
    rest = rest.slice(taken?.length ?? 0);
    return taken;
  };
  const field = (max: number, separator = '') => {
    const value = Number(take(new RegExp(`${separator}\\d\\d`))?.slice(-2));
    return value <= max ? value : NaN;
  };

  const year = Number(take(/[+-]\d{6}|\d{4}/));
  // Year zero takes no minus sign, in ISO 8601 as in ECMAScript.
  if (Object.is(year, -0)) return NaN;
  const dash = rest.startsWith('-') ? '-' : '';
  let instant = midnightOf(year, field(12, dash), field(31, dash));
  // The start of the day must fit a `Date`, even where an offset would lead back into the range.
  if (Math.abs(instant) > LAST_INSTANT) return NaN;
  if (take(/[Tt ]/)) {
    instant += field(23) * 3_600_000;
    const colon = rest.startsWith(':') ? ':' : '';
    instant += field(59, colon) * 60_000;
    if (/^[:\d]/.test(rest)) {
      instant += field(59, colon) * 1000;
      instant += Number(`${take(/[.,]\d+/) ?? '.'}000`.slice(1, 4));
    }
    const zone = take(/[Zz+-]/);
    if (zone === '+' || zone === '-') {
      const minutes = field(23) * 60 + (rest === '' ? 0 : field(59, ':?'));
      instant -= Number(`${zone}1`) * minutes * 60_000;
    }
  }
  return rest === '' && Math.abs(instant) <= LAST_INSTANT ? instant : NaN;
}

fuzz('dates are read as ISO 8601 and the calendar say', {
  inputs: mistyped(dates, '0129+-:.TZW'),
  runs: 300,
  outcomes: ['read', 'refused'],
  check(text) {
    const date = parseDate(text);
    assert.equal(date.value?.getTime() ?? NaN, instantOf(text));
    return date.isSome ? 'read' : 'refused';
  },
});
