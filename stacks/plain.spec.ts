import { expect, test } from '@jest/globals';
import superjson from 'superjson';
import { NotFoundError, Result } from 'twotrack';
import { toPlain } from 'twotrack/http';
import { fromPlain } from 'twotrack/parse';

const carry = <T>(value: T) => superjson.parse<T>(superjson.stringify(value));

test('superjson carries the rich value of a plain form', () => {
  const value = { at: new Date(0), tags: new Set(['a']), total: 1n };
  expect(fromPlain(carry(toPlain(Result.ok(value)))).value).toEqual(value);
});

test('superjson carries a failure, without its meta and causes', () => {
  const fault = new NotFoundError('Gone', { meta: { a: 'secret' }, cause: new Error('secret') });
  const plain = toPlain(Result.err(fault));

  expect(superjson.stringify(plain)).not.toContain('secret');
  expect(fromPlain(carry(plain), { faults: [NotFoundError] }).error).toBeInstanceOf(NotFoundError);
});
