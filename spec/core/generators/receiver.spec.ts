import { expect, test } from '@jest/globals';
import { AsyncMaybe, AsyncResult, Maybe, Result } from 'twotrack';

test('gen(this, body) gives the body that `this`, on every class', async () => {
  const till = { rate: 2 };
  const outcomes = [
    Result.gen(till, function* () {
      return this.rate * (yield* Result.ok(1));
    }),
    await AsyncResult.gen(till, async function* () {
      return this.rate * (yield* AsyncResult.ok(2));
    }),
    Maybe.gen(till, function* () {
      return this.rate * (yield* Maybe.some(3));
    }),
    await AsyncMaybe.gen(till, function* () {
      return this.rate * (yield* AsyncMaybe.some(4));
    }),
  ];
  expect(outcomes.map(({ value }) => value)).toEqual([2, 4, 6, 8]);
});

test("a name in its place is not the body's `this`", () => {
  const { value } = Result.gen('checkout', function* (this: unknown) {
    return yield* Result.ok(typeof this);
  });
  expect(value).toBe('undefined');
});
