import { expect, it } from '@jest/globals';
import { AsyncResult } from 'twotrack';
import { bug, crash } from '../fixtures.js';

it('carries a throw up from the bottom of a deep recursion', async () => {
  const descend: (left: number) => AsyncResult<number, never> = AsyncResult.fn(function* (
    left: number,
  ) {
    return left ? yield* descend(left - 1) : crash();
  });
  await expect(descend(5000).toPromise()).rejects.toBe(bug);
});
