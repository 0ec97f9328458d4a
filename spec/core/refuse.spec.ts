import { describe, expect, it } from '@jest/globals';
import { AsyncResult } from 'twotrack';
import { refusePromise } from '../../lib/core/internal.js';
import { later, ok, reject } from './fixtures.js';

describe('refusePromise', () => {
  const refuse = (value: unknown) => refusePromise(value, 'The check', 'await it first');

  it('passes on what is no promise', () => {
    for (const value of [0, null, ok(1), { then: 'later' }]) expect(refuse(value)).toBe(value);
  });

  it('says what gave a promise, and what to do', () => {
    for (const promise of [later(1), reject(), AsyncResult.ok(1)]) {
      expect(() => refuse(promise)).toThrow(new TypeError('The check is async: await it first'));
    }
  });
});
