import { expect, it } from '@jest/globals';
import { NotFoundError, Result } from 'twotrack';
import { parseResult } from 'twotrack/parse';

it.each(['AggregateError', 'Batch'])('brings back an %s with its members and cause', (name) => {
  const members = [new TypeError('bad'), new NotFoundError('gone'), 'text'];
  const all = Object.assign(new AggregateError(members, 'all', { cause: 'why' }), { name });
  const text = JSON.stringify(Result.err(all));
  const result = parseResult(text);

  const error = result.unwrapErr() as AggregateError;
  expect(error).toBeInstanceOf(AggregateError);
  expect([error.stack, error.cause]).toEqual([`${name}: all`, 'why']);
  expect(error.errors).toEqual([expect.any(TypeError), expect.any(NotFoundError), 'text']);
  expect(JSON.stringify(result)).toBe(text);
});

it.each([undefined, '[Too deep]'])('reads one whose members are %p as an Error', (errors) => {
  const stored = { $type: 'Error', name: 'AggregateError', message: 'all', errors };
  const error = parseResult(JSON.stringify({ err: stored })).unwrapErr();
  expect(Object.getPrototypeOf(error)).toBe(Error.prototype);
  expect(String(error)).toBe('AggregateError: all');
  expect(error).not.toHaveProperty('errors');
});

it('leaves a Map as it was written, and revives the errors in it', () => {
  const fault = new NotFoundError('gone', { meta: { tries: new Map([[1n, new RangeError()]]) } });
  const error = parseResult(JSON.stringify(Result.err(fault))).unwrapErr() as NotFoundError;
  expect(error.meta).toEqual({
    tries: { $type: 'Map', entries: [['1n', expect.any(RangeError)]] },
  });
});
