import { expect, test } from '@jest/globals';
import { ConflictError, Maybe, Result } from 'twotrack';
import { Operation } from 'twotrack/operation';

const positive = (amount: number) => Result.okIf(amount > 0, amount, `${amount} is too low`);

test('ok and fail start on either track', () => {
  expect(Operation.ok(1)).toEqual(Operation.start().withValue(1));
  expect(Operation.ok()).toEqual(Operation.start());
  expect(Operation.fail('a', ['b']).errors).toEqual(['a', ['b']]);
});

test('include takes a list or a generator of checks', async () => {
  const errors = ['0 is too low', '-1 is too low'];
  const amounts = Operation.ok([0, 1, -1]);
  const looped = amounts.andInclude(function* (all) {
    for (const amount of all) yield positive(amount);
  });
  expect(looped.errors).toEqual(errors);
  expect((await amounts.toAsync().andInclude(async (all) => all.map(positive))).errors).toEqual(
    errors,
  );
  expect(amounts.include([])).toEqual(amounts);
  expect(amounts.include(Array.from({ length: 200_000 }, () => Result.err(1))).errors).toHaveLength(
    200_000,
  );
});

test.each([[[1]], ['text'], [Maybe.none()], [[Promise.resolve(Result.ok())]]])(
  'include refuses %p',
  (given) => {
    expect(() => Operation.start().include(given as never)).toThrow(TypeError);
  },
);

test.each([
  [Operation.ok({ id: 1 }), 'Ok({"id":1})'],
  [Operation.ok(1).withMessage('Saved'), 'Ok(1): Saved'],
  [Operation.fail('young', new ConflictError('Taken')), 'Err("young", ConflictError: Taken)'],
])('toString gives text: %#', (operation, text) => {
  expect(String(operation)).toBe(text);
});

test.each([
  [Operation.ok().withStatus(201), 'Created'],
  [Operation.ok().withStatus(404), 'OK'],
  [Operation.fail('no').withStatus(404), 'NotFound'],
  [Operation.ok().withStatus(201).withError('no'), 'BadRequest'],
])("the envelope's message is the name of the status that is set: %#", (operation, message) => {
  expect(operation.toJSON().message).toBe(message);
});
