import { stripVTControlCharacters } from 'node:util';
import { expect, test } from '@jest/globals';
import { AsyncMaybe, AsyncResult, ConflictError, Maybe, NotFoundError, Result } from 'twotrack';
import { Operation } from 'twotrack/operation';
import { assertErr, assertOk, matchers } from 'twotrack/testing';

expect.extend(matchers);

const missing = new NotFoundError('No user', { cause: new RangeError('row 7', { cause: 'gone' }) });

/** The message that an assertion fails with; `undefined` when it passes. */
function failureOf(assertion: () => void) {
  const { error } = Result.try(assertion, (thrown) => (thrown as Error).message);
  return error && stripVTControlCharacters(error);
}

test.each<[unknown, keyof typeof matchers, unknown[], string | undefined]>([
  [Result.ok(1), 'toBeOk', [], undefined],
  [Result.ok(), 'toBeOk', [undefined], undefined],
  [Operation.start().withValue(1), 'toBeOk', [1], undefined],
  [Result.ok(1), 'toBeOk', [undefined], 'Expected: undefined\nReceived: 1'],
  [Result.ok([1]), 'toBeOk', [[2]], '-   2,\n+   1,'],
  [
    Result.err(missing),
    'toBeOk',
    [],
    'NotFoundError: No user\n  caused by RangeError: row 7\n  caused by "gone"',
  ],
  [Result.err(['a', 'b']), 'toBeOk', [], '"a"\n"b"'],
  [Result.err(undefined), 'toBeErr', [], undefined],
  [Result.err(missing), 'toBeErr', [NotFoundError], undefined],
  [Result.err(missing), 'toBeErr', ['NotFound'], undefined],
  [Result.err(404), 'toBeErr', [404], undefined],
  [Result.err({ at: 1 }), 'toBeErr', [{ at: expect.any(Number) }], undefined],
  [Result.err(new ConflictError('a')), 'toBeErr', [new ConflictError('a')], undefined],
  [
    Result.err(new ConflictError('a')),
    'toBeErr',
    [new NotFoundError('a')],
    '+   "code": "Conflict"',
  ],
  [
    Result.err(missing),
    'toBeErr',
    [ConflictError],
    'an Err of the class ConflictError, got:\nNotFoundError',
  ],
  [Result.err(missing), 'toBeErr', ['Conflict'], 'an Err with the code "Conflict"'],
  [Result.ok(1), 'toBeErr', [], 'Expected Err, got Ok: 1'],
  [Maybe.some(0), 'toBeSome', [0], undefined],
  [Maybe.some(0), 'toBeSome', [1], 'The Some holds something else'],
  [Maybe.none(), 'toBeSome', [], 'Expected Some, got None'],
  [Maybe.none(), 'toBeNone', [], undefined],
  [Maybe.some(0), 'toBeNone', [], 'Expected None, got Some: 0'],
])('%s %s %j', (given, matcher, expected, failure) => {
  const plain = failureOf(() => {
    expect(given)[matcher](...expected);
  });
  const negated = failureOf(() => {
    expect(given).not[matcher](...expected);
  });
  expect([plain, negated]).toEqual(
    failure
      ? [expect.stringContaining(failure), undefined]
      : [undefined, expect.stringContaining('Expected no ')],
  );
});

test.each<[unknown, keyof typeof matchers, string]>([
  [AsyncResult.ok(), 'toBeOk', 'toBeOk got an AsyncResult that was not awaited'],
  [AsyncMaybe.none(), 'toBeSome', 'an AsyncMaybe that was not awaited'],
  [Promise.resolve(Result.ok()), 'toBeErr', 'a promise that was not awaited'],
  [Result.ok(1), 'toBeNone', 'expected a Maybe, got Ok(1)'],
  [{ isOk: true }, 'toBeOk', 'expected a Result, got {"isOk":true}'],
])('%s is no subject for %s, even under not', (given, matcher, message) => {
  expect(
    failureOf(() => {
      expect(given).not[matcher]();
    }),
  ).toContain(message);
});

test('assertOk and assertErr throw with what was there instead', () => {
  expect(
    failureOf(() => {
      assertOk(Result.ok());
      assertErr(Result.err(1));
    }),
  ).toBeUndefined();
  expect(() => {
    assertOk(Result.err(missing));
  }).toThrow(expect.objectContaining({ name: 'AssertionError', cause: missing }));
  expect(
    failureOf(() => {
      assertOk(Result.err(missing));
    }),
  ).toContain('caused by RangeError: row 7');
  expect(
    failureOf(() => {
      assertErr(Result.ok({ id: 1 }));
    }),
  ).toBe('Expected Err, got Ok: {"id":1}');
});

test('errors are compared by name, message and fields at any depth', () => {
  const [found, other] = [() => new NotFoundError('x'), () => new ConflictError('x')];
  const shapes = [
    (error: Error) => [error],
    (error: Error) => ({ deep: new Map([[1, error]]) }),
    (error: Error) => Result.err(error),
    (error: Error) => new NotFoundError('outer', { cause: error }),
    (error: Error) => new Error('outer', { cause: error }),
    (error: Error) => new AggregateError([error]),
  ];
  for (const shape of shapes) {
    expect(Result.err(shape(found()))).toBeErr(shape(found()));
    expect(Result.err(shape(found()))).not.toBeErr(shape(other()));
    expect(Result.ok(shape(found()))).not.toBeOk(shape(other()));
    expect(Maybe.some(shape(found()))).not.toBeSome(shape(other()));
  }
});

test('a diff shows the field in which two nested errors differ', () => {
  const listed = (id: number) => [new NotFoundError('x', { meta: { id } })];
  expect(
    failureOf(() => {
      expect(Result.err(listed(1))).toBeErr(listed(2));
    }),
  ).toMatch(/-\s+"id": 2.*\+\s+"id": 1/s);
});

test('errors whose causes are circular are compared to an end', () => {
  const circular = () => {
    const error = new Error('again');
    error.cause = error;
    return error;
  };
  expect(Result.err(circular())).toBeErr(circular());
});

test('used asymmetrically, a matcher says no to a value of another kind', () => {
  expect([1, null, Maybe.none(), Result.ok(1)]).toContainEqual(expect.toBeOk(1));
  for (const matcher of [expect.toBeOk(), expect.toBeErr(), expect.toBeSome(), expect.toBeNone()])
    expect({ held: 1 }).not.toEqual({ held: matcher });
  expect(1).toEqual(expect.not.toBeOk());
});
