import { expect, it } from '@jest/globals';
import { AsyncMaybe, Maybe } from 'twotrack';
import { crash, none, ok, some, untyped } from '../fixtures.js';

const sides = ({ isSome, isNone, value }: Maybe<unknown>) => [isSome, isNone, value];

const lenient = (value: unknown) => [
  Maybe.from(value),
  Maybe.someIf(true, value),
  Maybe.when(true, () => value),
  Maybe.try(() => value),
];

it.each([1, 0, '', false, NaN])('takes %p for a value', (value) => {
  for (const maybe of [Maybe.some(value), ...lenient(value)]) {
    expect(sides(maybe)).toStrictEqual([true, false, value]);
  }
});

it.each([null, undefined])('never holds %p', (value) => {
  for (const maybe of [Maybe.none(), ...lenient(value)]) {
    expect(sides(maybe)).toStrictEqual([false, true, undefined]);
  }
  expect(() => Maybe.some(untyped(value))).toThrow(TypeError);
  expect(() => Maybe.some(untyped(value))).toThrow(`Expected a value, got ${String(value)}`);
});

it('gives None, and makes no value, when the condition fails', () => {
  expect(Maybe.someIf(false, 1)).toBe(none);
  expect(Maybe.when(false, crash)).toBe(none);
});

it('gives None for a throw in try', () => {
  expect(Maybe.try(crash)).toBe(none);
});

it('refuses an async function in try, pointing to AsyncMaybe', () => {
  expect(() => Maybe.try(untyped(() => Promise.resolve(1)))).toThrow('use AsyncMaybe');
});

it.each<[string, unknown, boolean]>([
  ['a Some', some(1), true],
  ['None', none, true],
  ['a look-alike', { isSome: true, isNone: false, value: 1 }, false],
  ['a Result', ok(1), false],
  ['an AsyncMaybe', AsyncMaybe.some(1), false],
  ['null', null, false],
])('tells whether %s is a Maybe', (_name, value, expected) => {
  expect(Maybe.isMaybe(value)).toBe(expected);
  expect(value instanceof Maybe).toBe(expected);
});
