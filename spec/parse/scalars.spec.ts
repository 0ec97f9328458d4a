import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { Maybe } from 'twotrack';
import {
  parseBigInt,
  parseBoolean,
  parseDate,
  parseEnum,
  parseInteger,
  parseNumber,
} from 'twotrack/parse';

const { some } = Maybe;
const none = Maybe.none();
const seeded = { seed: 3 };

it.each([
  '',
  ' ',
  '12abc',
  '1,5',
  '1 000',
  '1_000',
  '0x10',
  '+',
  '+-1',
  '.',
  '1e',
  'NaN',
  'Infinity',
  '١٢',
  'toString',
  null,
  undefined,
])('no parser makes anything of %j', (text) => {
  for (const parse of [parseNumber, parseInteger, parseBigInt, parseBoolean, parseDate]) {
    expect(parse(text)).toBe(none);
  }
  expect(parseEnum({ Zero: 0, Twelve: 12 }, text)).toBe(none);
});

describe('parseNumber', () => {
  it.each([
    [' +1.5\r\n', 1.5],
    ['-.5', -0.5],
    ['5.', 5],
    ['2E3', 2000],
    ['007', 7],
    ['\uFEFF0\u00A0', 0],
    ['+09007199254740992', 2 ** 53],
  ])('reads %j', (text, number) => {
    expect(parseNumber(text)).toEqual(some(number));
  });

  it.each(['1e999', '9007199254740993', '-9007199254740993', '1.2.3'])('refuses %s', (text) => {
    expect(parseNumber(text)).toBe(none);
  });

  it('reads every finite number as it prints', () => {
    fc.assert(
      fc.property(
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        (number) => parseNumber(String(number)).unwrap() === number,
      ),
      seeded,
    );
    expect(parseNumber(String(1e20))).toEqual(some(1e20));
  });
});

describe('parseInteger', () => {
  it.each([
    [' +42 ', 42],
    ['-0', 0],
    ['-9007199254740991', Number.MIN_SAFE_INTEGER],
  ])('reads %j', (text, integer) => {
    expect(parseInteger(text)).toEqual(some(integer));
  });

  it.each(['9007199254740992', '1.5', '1.000', '1e3'])('refuses %s', (text) => {
    expect(parseInteger(text)).toBe(none);
  });
});

describe('parseBigInt', () => {
  it('reads every bigint as it prints', () => {
    fc.assert(
      fc.property(fc.bigInt(), (integer) => parseBigInt(String(integer)).unwrap() === integer),
      seeded,
    );
    expect(parseBigInt(' +9007199254740993 ').unwrap()).toBe(9007199254740993n);
  });

  it('refuses fractions, a suffix, and more than 100,000 characters', () => {
    expect(['1.0', '1n', '9'.repeat(100_001)].map(parseBigInt)).toEqual([none, none, none]);
    expect(parseBigInt('9'.repeat(100_000)).isSome).toBe(true);
  });
});

it('parseBoolean reads only true and false', () => {
  expect([' TRUE ', 'False', '1', 'yes'].map(parseBoolean)).toEqual([
    some(true),
    some(false),
    none,
    none,
  ]);
});

describe('parseDate', () => {
  it.each([
    [' 2024-02-29 ', '2024-02-29T00:00:00.000Z'],
    ['2024-07-01T12:30', '2024-07-01T12:30:00.000Z'],
    ['2024-07-01 12:30:05', '2024-07-01T12:30:05.000Z'],
    ['2024-07-01t12:30:05,5z', '2024-07-01T12:30:05.500Z'],
    ['2024-12-31T23:59:59.9999999Z', '2024-12-31T23:59:59.999Z'],
    ['2024-01-01T00:00+05:30', '2023-12-31T18:30:00.000Z'],
    ['2024-01-01T00:00-0030', '2024-01-01T00:30:00.000Z'],
    ['2024-01-01 00:00:00+02', '2023-12-31T22:00:00.000Z'],
    ['20240701T123005Z', '2024-07-01T12:30:05.000Z'],
    ['0099-01-01', '0099-01-01T00:00:00.000Z'],
  ])('reads %j', (text, instant) => {
    expect(parseDate(text).unwrap().toISOString()).toBe(instant);
  });

  it.each([
    '2024-02-30',
    '1900-02-29',
    '2024-13-01',
    '2024-00-10',
    '2024-01-00',
    '2024-1-1',
    '2024-0101',
    '2024',
    '2024-01',
    '01/02/2024',
    'May 1, 2024',
    '2024-01-01T',
    '2024-01-01T24:00',
    '2024-01-01T12:60',
    '2016-12-31T23:59:60Z',
    '2024-01-01T12:00+24:00',
    '2024-01-01T12:00 PM',
    '+275760-09-13T00:00:01Z',
    '-000000-01-01',
  ])('refuses %s', (text) => {
    expect(parseDate(text)).toBe(none);
  });

  it('reads every date as it prints', () => {
    fc.assert(
      fc.property(
        fc.date({ noInvalidDate: true }),
        (date) => parseDate(date.toISOString()).unwrap().getTime() === date.getTime(),
      ),
      seeded,
    );
  });
});

describe('parseEnum', () => {
  enum Level {
    Low,
    High,
  }
  enum Colour {
    Red = 'r',
    Green = 'g',
  }

  it('reads names and values in any letter case', () => {
    expect([' low ', 'HIGH', '0', '+1'].map((text) => parseEnum(Level, text).unwrap())).toEqual([
      0, 1, 0, 1,
    ]);
    expect(['red', 'G'].map((text) => parseEnum(Colour, text).unwrap())).toEqual(['r', 'g']);
  });

  it.each(['2', 'constructor', '__proto__'])('refuses %s', (text) => {
    expect(parseEnum(Level, text)).toBe(none);
  });

  it('prefers the exact spelling and a name, and does not choose between letter cases', () => {
    expect(['mb', 'MB', 'Mb'].map((text) => parseEnum({ mb: 1, MB: 2 }, text))).toEqual([
      some(1),
      some(2),
      none,
    ]);
    expect(parseEnum({ A: 'B', B: 'A' }, 'A')).toEqual(some('B'));
  });
});
