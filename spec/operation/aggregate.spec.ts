import { expect, it } from '@jest/globals';
import { NotFoundError, Result, ValidationError } from 'twotrack';
import { aggregate, Operation } from 'twotrack/operation';

const short = ValidationError.fromFields({ name: ['is short'] });
const odd = ValidationError.fromFields({ name: ['is odd'], ['__proto__']: ['is unknown'] }, 'Odd');
const bug = new Error('bug');
const results = [
  Result.ok(1),
  Result.err(short),
  Result.err(new NotFoundError('gone')),
  Result.err(['a', 'b']),
  Operation.start().withError(odd).withError(bug).withSuccess('in vain'),
  Operation.start().withValue(2).withSuccess('saved'),
];

it('groups errors by category, without successes and notFound', () => {
  expect(aggregate(results.values())).toEqual({
    validation: {
      errors: [short, odd],
      messages: ['name: is short', 'Odd'],
      fields: { name: ['is short', 'is odd'], ['__proto__']: ['is unknown'] },
    },
    general: { errors: ['a', 'b'], messages: ['a', 'b'], fields: {} },
    internal: { errors: [bug], messages: ['bug'], fields: {} },
  });
});

it('takes those in when asked', () => {
  expect(aggregate(results, { includeNotFound: true }).notFound?.messages).toEqual(['gone']);
  expect(aggregate(results, { includeSuccesses: true }).success).toEqual({
    values: [1, 2],
    messages: ['saved'],
  });
});

it('has no empty groups', () => {
  expect(aggregate([], { includeSuccesses: true })).toStrictEqual({});
});

it('refuses what is no outcome', () => {
  expect(() => aggregate([null as never])).toThrow('Expected a Result or an Operation, got null');
});
