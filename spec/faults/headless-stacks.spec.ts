import { afterEach, expect, jest, test } from '@jest/globals';
import { UnexpectedError } from 'twotrack';

// In a file of its own, since the engine is asked once. stacks/runtimes has the real Bun.
afterEach(() => void jest.restoreAllMocks());

test('a stack that the engine begins with a bare "Error" gets its heading', () => {
  const capture = jest.spyOn(Error, 'captureStackTrace').mockImplementation((target) => {
    Object.defineProperty(target, 'stack', { value: 'Error\n    at pay', writable: true });
  });
  expect(new UnexpectedError('Lost $&').stack).toBe('UnexpectedError: Lost $&\n    at pay');

  capture.mockImplementation(() => undefined);
  expect(new UnexpectedError('Lost').stack).toBe('UnexpectedError: Lost');
});
