import { setImmediate } from 'node:timers/promises';
import { describe, expect, it } from '@jest/globals';
import { type } from 'arktype';
import { expectTypeOf } from 'expect-type';
import { AsyncResult, Result, ValidationError } from 'twotrack';
import { validate, validateAsync, type StandardSchema } from 'twotrack/parse';
import * as v from 'valibot';
import { z } from 'zod';

const schemaOf = (check: StandardSchema['~standard']['validate']): StandardSchema => ({
  '~standard': { version: 1, validate: check },
});

describe.each<[string, StandardSchema]>([
  ['zod', z.object({ name: z.string().trim(), tags: z.array(z.number()) })],
  ['valibot', v.object({ name: v.pipe(v.string(), v.trim()), tags: v.array(v.number()) })],
  ['arktype', type({ name: 'string.trim', tags: 'number[]' })],
])('%s', (_name, schema) => {
  it('gives the output, not the input', async () => {
    const input = { name: ' Ada ', tags: [1] };
    const expected = Result.ok({ name: 'Ada', tags: [1] });
    expect(validate(schema, input)).toEqual(expected);
    expect(await validateAsync(schema, input)).toEqual(expected);
  });

  it('gives every issue with its path, as plain data', async () => {
    const input = { name: 1, tags: [1, 'x'] };
    const error = validate(schema, input).unwrapErr();
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.issues).toStrictEqual([
      { path: ['name'], message: expect.stringContaining('string') },
      { path: ['tags', 1], message: expect.stringContaining('number') },
    ]);
    expect(await validateAsync(schema, input)).toEqual(Result.err(error));
  });

  it('gives an empty path for the input as a whole', () => {
    expect(validate(schema, 5).unwrapErr().issues[0]!.path).toStrictEqual([]);
  });
});

const isFree = (name: string) => Promise.resolve(name !== 'taken');

it.each<[string, StandardSchema]>([
  ['zod', z.string().refine(isFree, 'is taken')],
  ['valibot', v.pipeAsync(v.string(), v.checkAsync(isFree, 'is taken'))],
])('an async schema of %s needs validateAsync', async (_name, schema) => {
  expect(() => validate(schema, 'free')).toThrow(
    new TypeError('The schema is async: use validateAsync'),
  );
  expect(validateAsync(schema, 'free')).toBeInstanceOf(AsyncResult);
  expect(await validateAsync(schema, 'free')).toEqual(Result.ok('free'));
  expect((await validateAsync(schema, 'taken')).unwrapErr().message).toBe('is taken');
});

it('reads symbols and { key } objects in paths', () => {
  const key = Symbol('secret');
  const schema = schemaOf(() => ({
    issues: [{ message: 'bad', path: [key, { key }, { key: 0 }] }],
  }));
  expect(validate(schema, 1).unwrapErr().issues).toEqual([{ path: [key, key, 0], message: 'bad' }]);
});

it('writes a Map key that is an object as text', () => {
  const result = validate(v.map(v.any(), v.number()), new Map([[{ id: 1 }, 'x']]));
  expect(result.unwrapErr().issues[0]!.path).toEqual(['{"id":1}']);
});

it('takes an empty list of issues as a failure', () => {
  expect(
    validate(
      schemaOf(() => ({ issues: [] })),
      1,
    ),
  ).toEqual(Result.err(new ValidationError()));
});

it("lets a schema's own throw through", async () => {
  const bug = new Error('bug');
  const throwing = schemaOf(() => {
    throw bug;
  });
  const rejecting = schemaOf(() => Promise.reject(bug));
  expect(() => validate(throwing, 1)).toThrow(bug);
  await expect(validateAsync(throwing, 1)).rejects.toBe(bug);
  await expect(validateAsync(rejecting, 1)).rejects.toBe(bug);
  expect(() => validate(rejecting, 1)).toThrow(TypeError);
  // Time for an unhandled rejection to show.
  await setImmediate();
});

// Not among the type specs, since arktype's own declarations do not compile on TypeScript 5.4.
it("infers arktype's output", () => {
  const parsed = validate(type('string.numeric.parse'), '7').unwrap();
  expectTypeOf(parsed).toEqualTypeOf<number>();
  expect(parsed).toBe(7);
});
