import { expect, it } from '@jest/globals';
import { NotFoundError, Result, UnexpectedError } from 'twotrack';
import { thrownBy } from '../core/fixtures.js';

function inFirstPlace(error: unknown) {
  Result.err(error).orThrow();
}

function inSecondPlace(error: unknown) {
  Result.err(error).orThrow();
}

const throwFrom = (place: (error: unknown) => void, error: unknown) =>
  thrownBy(() => {
    place(error);
  });

it('orThrow throws the very fault, with the frames of the throw', () => {
  const fault = new NotFoundError('No user');
  expect(throwFrom(inFirstPlace, fault)).toBe(fault);
  expect(fault.stack).toMatch(/^NotFoundError: No user\n +at inFirstPlace /);
  expect(Object.keys(fault)).toEqual(['code', 'category', 'message']);
});

it('a shared fault tells of its latest throw, and its copies of none', () => {
  const shared = new NotFoundError('No user');
  throwFrom(inFirstPlace, shared);
  throwFrom(inSecondPlace, shared);
  expect(shared.stack).toMatch(/\n +at inSecondPlace /);
  expect(shared.withContext('Later').stack).toBe('NotFoundError: Later: No user');
});

it.each([
  ['a fault with a stack', new UnexpectedError()],
  ['a frozen fault', Object.freeze(new NotFoundError())],
  ['a plain object', { stack: undefined }],
])('%s stays as it is', (_name, error) => {
  const { stack } = error;
  expect(throwFrom(inFirstPlace, error)).toBe(error);
  expect(error.stack).toBe(stack);
});

it('an error that is no fault is thrown as it is, even without a stack', () => {
  const error = new Error('stored');
  delete error.stack;
  expect(thrownBy(() => Result.err(error).orThrow())).toBe(error);
  expect(Object.hasOwn(error, 'stack')).toBe(false);
});
