import { runInNewContext } from 'node:vm';
import { expect, it } from '@jest/globals';
import { NotFoundError, Result } from 'twotrack';
import { parseResult } from 'twotrack/parse';
import { bug, err, none, ok, some } from './fixtures.js';

const bugJson = { $type: 'Error', name: 'Error', message: 'bug' };
const faultJson = { $type: 'Fault', code: 'NotFound', category: 'notFound', message: 'NotFound' };
const written = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

it.each<[string, unknown, unknown]>([
  ['an Ok', ok(42), { ok: 42 }],
  ['an Err', err('no'), { err: 'no' }],
  ['the unit result', Result.ok(), { ok: null }],
  ['an undefined error', Result.err(undefined), { err: null }],
  ['a symbol error', Result.err(Symbol('no')), { err: 'Symbol(no)' }],
  ['a function', ok(String), { ok: null }],
  ['falsy payloads', [ok(0), ok(false), err('')], [{ ok: 0 }, { ok: false }, { err: '' }]],
  ['nested outcomes', ok([some(err('no')), none]), { ok: [{ err: 'no' }, null] }],
  [
    'a Date',
    [ok(new Date(0)), some(new Date(0))],
    [{ ok: new Date(0).toJSON() }, new Date(0).toJSON()],
  ],
  ['a Some', some({ id: 0 }), { id: 0 }],
  ['None', { maybe: none }, { maybe: null }],
  ['an Error', [Result.err(bug), ok(bug), some(bug)], [{ err: bugJson }, { ok: bugJson }, bugJson]],
  ['an Error of another realm', Result.err(runInNewContext('new Error("bug")')), { err: bugJson }],
  ['a fault', Result.err(new NotFoundError()), { err: faultJson }],
  [
    'collected errors',
    Result.collect([Result.err(bug), Result.err(bug)]),
    { err: [bugJson, bugJson] },
  ],
])('writes %s', (_name, value, expected) => {
  expect(written(value)).toEqual(expected);
});

it('keeps the name, message, code and cause of a native Error, and none of its objects', () => {
  const config = { authorization: 'secret' };
  const error = Object.assign(new TypeError('Bad', { cause: bug }), { code: 'EBAD', config });
  expect(Result.err(error).toJSON()).toStrictEqual({
    err: { $type: 'Error', name: 'TypeError', message: 'Bad', code: 'EBAD', cause: bugJson },
  });
});

it("stores a native Error's own primitive fields, and leaves them out of text", () => {
  const fields = { constraint: 'users_email', errno: -2, isFatal: false };
  const error = Object.assign(new Error('bug'), fields, { $type: 'Mine', errors: 2, big: 1n });
  const result = Result.err(Object.defineProperty(error, 'stack', { enumerable: true }));

  expect(result.toJSON()).toStrictEqual({ err: { ...bugJson, ...fields } });
  expect(Object.entries(parseResult(JSON.stringify(result)).error!)).toEqual(
    Object.entries(fields),
  );
  expect(String(ok([error]))).toBe(`Ok(${JSON.stringify([bugJson])})`);
});

it('does not read a stored field that would hide a method of a native Error', () => {
  expect(String(parseResult({ err: { ...bugJson, toString: 1 } }).error)).toBe('Error: bug');
});

it('calls a toJSON with its key', () => {
  const named = { toJSON: (key: string) => key.toUpperCase() };
  const outcomes = [ok(named), ok([named]), Result.err(named), Result.err({ a: named })];
  expect(written(outcomes)).toEqual([
    { ok: 'OK' },
    { ok: ['0'] },
    { err: 'ERR' },
    { err: { a: 'A' } },
  ]);
});

it('ends a circular cause chain', () => {
  const error = new Error('bug');
  error.cause = error;
  expect(written(Result.err(error))).toEqual({ err: { ...bugJson, cause: '[Circular]' } });
});

it('ends a circle that passes through a Result', () => {
  const meta: Record<string, unknown> = {};
  const fault = new NotFoundError(undefined, { meta });
  meta.result = Result.err(fault);
  expect(written(fault)).toEqual({ ...faultJson, meta: { result: { err: '[Circular]' } } });
});

it('passes plain data on without copying it', () => {
  const user = { id: 7 };
  expect((ok(user).toJSON() as { ok: unknown }).ok).toBe(user);
});
