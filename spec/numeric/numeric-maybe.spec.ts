import { describe, expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import { Maybe, Result } from 'twotrack';
import { NumericMaybe } from 'twotrack/numeric';
import { crash, untyped } from '../core/fixtures.js';

const { of, parse, fromMaybe } = NumericMaybe;
const none = NumericMaybe.none();
const binary = ['add', 'subtract', 'multiply', 'divide', 'remainder', 'min', 'max'] as const;

describe('creating', () => {
  test('zero and infinity are values; NaN and nullish are None', () => {
    expect([of(0).value, of(0n).value, of(Infinity).value]).toEqual([0, 0n, Infinity]);
    expect([of(0).isSome, of(0).isNone, none.isSome, none.isNone]).toEqual([
      true,
      false,
      false,
      true,
    ]);
    for (const empty of [of(NaN), of(null), of(undefined)]) expect(empty).toStrictEqual(none);
  });

  test('parse reads either type, and never guesses', () => {
    expect(parse(' +1.5 ').value).toBe(1.5);
    expect(parse('9007199254740993', 'bigint').value).toBe(9007199254740993n);
    for (const text of ['', '12abc', '1,5', 'NaN', null, undefined]) {
      expect([parse(text), parse(text, 'bigint')]).toEqual([none, none]);
    }
    expect(parse('1.5', 'bigint')).toEqual(none);
  });

  test('fromMaybe takes the value', () => {
    expect(fromMaybe(Maybe.some(2n)).value).toBe(2n);
    expect([fromMaybe(Maybe.none()), fromMaybe(Maybe.some(NaN))]).toEqual([none, none]);
  });

  test('an argument of the wrong type is named', () => {
    expect(() => of(untyped('1'))).toThrow('Expected a number or a bigint, got the string');
    expect(() => of(1).add(untyped('1'))).toThrow('Expected a number or a bigint, got the string');
    expect(() => fromMaybe(untyped(1))).toThrow('Expected a Maybe, got 1');
    expect(() => parse('1', untyped('int'))).toThrow("Expected the type 'number' or 'bigint'");
  });
});

describe('arithmetic', () => {
  test.each([
    ['add', -5, -5n],
    ['subtract', -9, -9n],
    ['multiply', -14, -14n],
    ['divide', -3.5, -3n],
    ['remainder', -1, -1n],
    ['min', -7, -7n],
    ['max', 2, 2n],
  ] as const)('-7 %s 2, with a plain or wrapped operand', (name, number, bigint) => {
    for (const two of [2, of(2), Maybe.some(2)]) expect(of(-7)[name](two).value).toBe(number);
    for (const two of [2n, of(2n), Maybe.some(2n)]) expect(of(-7n)[name](two).value).toBe(bigint);
  });

  test.each([
    ['negate', 3, -3],
    ['increment', -1, 0],
    ['decrement', 0, -1],
    ['abs', -3, 3],
    ['abs', 3, 3],
  ] as const)('%s of %p is %p, and leaves the receiver alone', (name, input, output) => {
    const receiver = of(input);
    expect([receiver[name]().value, receiver.value]).toEqual([output, input]);
    expect(of(BigInt(input))[name]().value).toBe(BigInt(output));
    expect(none[name]()).toEqual(none);
  });

  test.each(binary)('None spreads through %s, and mixed types throw', (name) => {
    expect(none[name](1)).toEqual(none);
    for (const empty of [none, Maybe.none(), NaN]) expect(of(1)[name](empty)).toEqual(none);
    expect(() => of(1)[name](untyped(1n))).toThrow('Cannot mix a number and a bigint');
  });

  test.each(['divide', 'remainder'] as const)('%s by zero is None', (name) => {
    expect([of(1)[name](0), of(1)[name](-0), of(1n)[name](0n)]).toEqual([none, none, none]);
  });

  test('no operation gives NaN or -0', () => {
    const numbers = fc.oneof(fc.double(), fc.constantFrom(0, -0, -1, Infinity, -Infinity));
    const property = fc.property(numbers, numbers, (left, right) => {
      const answers = [...binary.map((name) => of(left)[name](right)), of(left).negate()];
      return answers.every(({ value }) => !Object.is(value, NaN) && !Object.is(value, -0));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('clamp keeps to inclusive bounds, and gives None for an empty or missing range', () => {
    expect([-1, 0, 3, 5, 6].map((n) => of(n).clamp(0, of(5)).value)).toEqual([0, 0, 3, 5, 5]);
    expect(of(9n).clamp(2n, 2n).value).toBe(2n);
    for (const n of [-9, 0, 9]) expect(of(n).clamp(1, -1)).toEqual(none);
    expect([of(1).clamp(none, 2), of(1).clamp(0, none), none.clamp(0, 2)]).toEqual([
      none,
      none,
      none,
    ]);
  });
});

test.each([
  [of(0), 'Zero Even Integer Finite'],
  [of(0n), 'Zero Even Integer Finite'],
  [of(-3), 'Negative Odd Integer Finite'],
  [of(-3n), 'Negative Odd Integer Finite'],
  [of(10n ** 400n + 1n), 'Positive Odd Integer Finite'],
  [of(1.5), 'Positive Finite'],
  [of(-Infinity), 'Negative'],
  [none, ''],
])('predicates, case %#', (number, expected) => {
  const names = ['Positive', 'Negative', 'Zero', 'Even', 'Odd', 'Integer', 'Finite'] as const;
  expect(names.filter((name) => number[`is${name}`]()).join(' ')).toBe(expected);
});

describe('leaving', () => {
  test('as a Maybe, a Result or a plain value', () => {
    expect([of(0).toMaybe(), none.toMaybe()]).toStrictEqual([Maybe.some(0), Maybe.none()]);
    expect(of(0).okOr(crash)).toEqual(Result.ok(0));
    expect([none.okOr('no'), none.okOr(() => 'no')]).toEqual([Result.err('no'), Result.err('no')]);
    expect([of(0).unwrapOr(1), none.unwrapOr(1)]).toEqual([0, 1]);
  });

  test('as JSON or text', () => {
    expect(JSON.stringify([of(1.5), of(2n), none, of(Infinity)])).toBe('[1.5,"2",null,null]');
    expect([String(of(1)), String(none)]).toEqual(['Some(1)', 'None']);
  });

  test('never as an operand of <', () => {
    expect(() => of(10) < of(9)).toThrow('A NumericMaybe is not a number');
  });
});

test('another copy of the package is recognised', async () => {
  await jest.isolateModulesAsync(async () => {
    const { NumericMaybe: Other } = await import('twotrack/numeric');
    expect(Other).not.toBe(NumericMaybe);
    expect(Other.of(2)).toBeInstanceOf(NumericMaybe);
    expect(of(1).add(Other.of(2)).value).toBe(3);
  });
  expect(Maybe.some(1)).not.toBeInstanceOf(NumericMaybe);
});

test('map and match run on a number alone, and NaN is None', () => {
  const root = (value?: number) =>
    NumericMaybe.of(value)
      .map(Math.sqrt)
      .match(String, () => 'none');
  expect([root(9), root(-1), root()]).toEqual(['3', 'none', 'none']);
  expect(() => NumericMaybe.of(1).map(String as never)).toThrow('Expected a number or a bigint');
});
