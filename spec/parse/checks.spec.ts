import { expect, test } from '@jest/globals';
import { type } from 'arktype';
import { parseJson, parseJsonAsync, prop, validate } from 'twotrack/parse';
import { z } from 'zod';
import * as mini from 'zod/mini';
import * as zod3 from 'zod/v3';

test('prop takes a type guard, and still a schema that is a function', () => {
  const isText = (value: unknown) => typeof value === 'string';
  const json = { name: 'Ada', age: 36 };
  expect(prop(json, 'name', isText).value?.toUpperCase()).toBe('ADA');
  expect(prop(json, 'age', isText).isNone).toBe(true);
  expect(prop(json, 'age', type('string')).isNone).toBe(true);
});

test('parseJsonAsync takes an async schema', async () => {
  const Free = z.string().refine(async (name) => name !== 'ada');
  const outcomes = await Promise.all(
    ['"bo"', '"ada"', '"'].map((text) => parseJsonAsync(text, Free).toPromise()),
  );
  expect(outcomes.map(({ value, error }) => value ?? error.code)).toEqual([
    'bo',
    'Validation',
    'Parse',
  ]);
});

const broken = new RangeError('No such currency');
const fail = () => {
  throw broken;
};

test.each([
  ['zod', z.string().transform(fail), z.string().transform(async () => 1)],
  ['zod/mini', mini.transform(fail), mini.string().check(mini.refine(async () => true))],
  ['zod 3', zod3.string().transform(fail), zod3.string().transform(async () => 1)],
])(
  'what a transform of %s throws is passed on, and is not taken for async work',
  (_name, throwing, waiting) => {
    expect(() => validate<unknown>(throwing, 'a')).toThrow(broken);
    expect(() => parseJson('"a"', throwing)).toThrow(broken);
    expect(() => validate<unknown>(waiting, 'a')).toThrow('The schema is async');
  },
);
