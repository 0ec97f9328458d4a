import { describe, expect, it } from '@jest/globals';
import { AsyncResult, Maybe, Result } from 'twotrack';
import { refusePromise } from '../../lib/core/internal.js';
import { later, ok, reject, untyped } from './fixtures.js';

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

it('an async function is pointed to the twin of the class that got it', () => {
  const work = untyped(() => later(1));
  expect(() => Result.try(work)).toThrow('The function is async: use AsyncResult');
  expect(() => Maybe.try(work)).toThrow('The function is async: use AsyncMaybe');
});

it('adopt says what it takes', () => {
  expect(() => Result.adopt(untyped(7))).toThrow('Expected a Result with isOk, got 7');
});
