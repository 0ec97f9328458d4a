import { readFileSync } from 'node:fs';
import { describe, expect, it } from '@jest/globals';
import {
  ConflictError,
  Maybe,
  NotFoundError,
  RateLimitError,
  Result,
  ValidationError,
} from 'twotrack';
import { parseMaybe, parseResult } from 'twotrack/parse';
import { Overdrawn } from './faults.js';

// A fixture is what a release wrote. Never edit one: a change of format adds a file.
describe('the format of 1.0', () => {
  const stored = JSON.parse(
    readFileSync(`${import.meta.dirname}/fixtures/1.0.json`, 'utf8'),
  ) as Record<string, unknown>;

  const driver = Object.assign(new Error('refused'), { name: 'DriverError' });
  const duplicate = Object.assign(new RangeError('duplicate key', { cause: driver }), {
    code: 'E11000',
  });
  const taken = new ConflictError('Name taken', { cause: duplicate });
  driver.cause = taken;

  const results: [string, Result<unknown, unknown>][] = [
    ['value', Result.ok({ id: 7, tags: ['a'] })],
    ['unit', Result.ok(null)],
    ['text error', Result.err('banned')],
    [
      'plain data shaped like a fault',
      Result.err({ code: 'NotFound', category: 'notFound', message: 'No user' }),
    ],
    [
      'fault',
      Result.err(new NotFoundError('No user', { detail: 'Check the id', meta: { id: 7 } })),
    ],
    [
      'issues',
      Result.err(
        new ValidationError(undefined, { issues: [{ path: ['tags', 0], message: 'is empty' }] }),
      ),
    ],
    [
      'list of faults',
      Result.err([
        new RateLimitError('Slow down', { retryAfter: 30 }),
        new Overdrawn({ balance: -20 }),
      ]),
    ],
  ];

  it.each(results)('opens: %s', (name, expected) => {
    const opened = parseResult(stored[name], { faults: [Overdrawn] });
    expect(opened).toStrictEqual(expected);
    expect(opened.toJSON()).toEqual(expected.toJSON());
  });

  it('opens a cause chain with native errors', () => {
    const fault = parseResult(stored['cause chain']).unwrapErr() as ConflictError;
    expect(fault).toBeInstanceOf(ConflictError);
    expect(fault.causes().map(String)).toEqual([
      'RangeError: duplicate key',
      'DriverError: refused',
      '[Circular]',
    ]);
    expect(fault.cause).toBeInstanceOf(RangeError);
    expect(fault.cause).toMatchObject({ code: 'E11000', stack: 'RangeError: duplicate key' });
  });

  it('opens Maybes', () => {
    expect(parseMaybe(stored.some).unwrap()).toEqual(Maybe.some({ id: 7 }));
    expect(parseMaybe(stored.none).unwrap()).toBe(Maybe.none());
  });

  it.each([...results, ['cause chain', Result.err(taken)]])(
    'is still what is written: %s',
    (name, result) => {
      expect(JSON.stringify(result)).toBe(JSON.stringify(stored[name]));
    },
  );
});
