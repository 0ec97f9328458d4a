import { expect, it } from '@jest/globals';
import { ConflictError, matchError, NotFoundError } from 'twotrack';
import { thrownBy } from '../core/fixtures.js';

enum Status {
  Unknown = 0,
  Gone = 410,
}

// The compiler's checks have their own specs; these errors are of every kind at once.
const match = matchError as (error: unknown, handlers: object) => unknown;

const handlersFor = (...keys: string[]) =>
  Object.fromEntries(keys.map((key) => [key, (error: unknown) => ({ key, error })]));

it.each<[string, unknown, string]>([
  ['a fault', new NotFoundError(), 'NotFound'],
  ['a string', 'banned', 'banned'],
  ['the empty string', '', ''],
  ['an enum member', Status.Gone, '410'],
  ['an enum member that is 0', Status.Unknown, '0'],
  ['an object with a code of 0', { code: 0 }, '0'],
  ['a system error', Object.assign(new Error(), { code: 'ENOENT' }), 'ENOENT'],
  ['a fault without a handler', new ConflictError(), '_'],
  ['an error without a code', new Error('banned'), '_'],
  ['a code of another type', { code: ['banned'] }, '_'],
  ['a code that objects inherit', 'toString', '_'],
  ['the code __proto__', '__proto__', '_'],
  ['null', null, '_'],
  ['undefined', undefined, '_'],
])('passes %s to its handler', (_name, error, key) => {
  const handlers = handlersFor('NotFound', 'banned', '', '410', '0', 'ENOENT', 'undefined', '_');
  expect(match(error, handlers)).toStrictEqual({ key, error });
});

it.each<[unknown, string]>([
  [new ConflictError(), 'No handler for "Conflict"'],
  [0, 'No handler for 0'],
  [new Error('bug'), 'No handler for Error: bug'],
])('throws a TypeError that keeps the unhandled %p', (error, message) => {
  const thrown = thrownBy(() => match(error, handlersFor('NotFound'))) as Error;
  expect(thrown).toBeInstanceOf(TypeError);
  expect(thrown.message).toBe(message);
  expect(thrown.cause).toBe(error);
});
