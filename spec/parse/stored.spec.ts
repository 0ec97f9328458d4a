import { describe, expect, it } from '@jest/globals';
import {
  ConflictError,
  Fault,
  Maybe,
  NotFoundError,
  ParseError,
  RateLimitError,
  Result,
  ValidationError,
} from 'twotrack';
import { parseMaybe, parseResult } from 'twotrack/parse';
import { z } from 'zod';
import { Overdrawn } from './faults.js';

const errorOf = (input: unknown) => parseResult(input).unwrapErr() as Fault;
const notFound = { code: 'NotFound', category: 'notFound', message: 'gone' };

describe('envelopes', () => {
  it.each([
    ['{"ok"', 'Invalid JSON'],
    ['{}', 'got no keys'],
    ['[1]', 'got an array'],
    ['1', 'got a number'],
    [null, 'got null'],
    [undefined, 'got undefined'],
    ['{"error":"no"}', 'got "error"'],
    [{ ok: 1, err: 2 }, 'got "ok", "err"'],
    [{ ok: false, error: 'no', a: 1, b: 2 }, 'got "ok", "error", "a" and more'],
    [Object.create({ ok: 1 }), 'got no keys'],
  ])('refuses %j', (input: unknown, reason) => {
    expect(errorOf(input)).toBeInstanceOf(ParseError);
    expect(errorOf(input).message).toContain(reason);
  });

  it('checks each track against its own schema, after reviving', () => {
    const options = { ok: z.coerce.date(), err: z.instanceof(Overdrawn), faults: [Overdrawn] };
    const refused = Result.err(new Overdrawn({ balance: -20 }));
    expect(parseResult(JSON.stringify(Result.ok(new Date(5))), options)).toEqual(
      Result.ok(new Date(5)),
    );
    expect(parseResult(JSON.stringify(refused), options)).toStrictEqual(refused);
    expect(parseResult('{"ok":"x"}', options).unwrapErr()).toBeInstanceOf(ValidationError);
    expect(parseResult('{"err":5}', options).unwrapErr()).toBeInstanceOf(ValidationError);
  });

  it('reads null as undefined where the schema asks for that', () => {
    expect(parseResult('{"ok":null}').unwrap()).toBeNull();
    expect(parseResult('{"ok":null}', { ok: z.undefined() })).toStrictEqual(Result.ok());
    expect(parseResult('{"ok":null}', { ok: z.string() }).unwrapErr()).toHaveProperty(
      'message',
      expect.stringContaining('null'),
    );
  });
});

describe('faults', () => {
  it('gives an unknown code a generic fault', () => {
    const written = Result.err(new Overdrawn({ balance: -20 })).toJSON();
    const fault = errorOf(written);
    expect([fault instanceof Fault, fault instanceof Overdrawn]).toEqual([true, false]);
    expect(String(fault.withContext('Rent'))).toBe('Overdrawn: Rent: 20 short');
    expect(Result.err(fault).toJSON()).toEqual(written);
  });

  it('tells a built-in fault from another with its code', () => {
    class Missing extends NotFoundError {}
    const stored = { $type: 'Fault', ...notFound };
    expect(parseResult({ err: stored }, { faults: [Missing] }).unwrapErr()).toBeInstanceOf(Missing);
    expect(errorOf({ err: { ...stored, category: 'upstream' } })).not.toBeInstanceOf(NotFoundError);
    expect(errorOf({ err: { ...stored, category: 'toString' } }).category).toBe('general');
    expect(() => parseResult('', { faults: [Missing, NotFoundError] })).toThrow(
      'the code NotFound',
    );
  });

  it.each([
    '__proto__',
    'constructor',
    'toJSON',
    'toString',
    'causes',
    'fields',
    'stack',
    'meta',
    'name',
    'detail',
    'issues',
    'httpStatus',
    'expose',
  ])('is not broken by a stored %s', (key) => {
    const original = new ValidationError('bad');
    for (const field of key === 'meta'
      ? [null, 'x']
      : [null, { polluted: true }, [{ path: [{}], message: '' }]]) {
      const fault = errorOf(JSON.stringify({ err: { ...original.toJSON(), [key]: field } }));
      expect(fault).toStrictEqual(original);
      expect(fault.withContext('a').toJSON()).toEqual(original.withContext('a').toJSON());
    }
  });

  it('keeps __proto__ in meta as data', () => {
    const text =
      '{"err":{"$type":"Fault","code":"A","category":"general","message":"a","meta":{"__proto__":{"$type":"Error","name":"Error","message":"b"}}}}';
    expect(Object.getPrototypeOf(errorOf(text).meta)).toBe(Object.prototype);
    expect(JSON.stringify(parseResult(text))).toBe(text);
  });

  it('drops a retryAfter that JSON could not hold', () => {
    expect(
      errorOf(JSON.stringify(Result.err(new RateLimitError('slow', { retryAfter: Infinity })))),
    ).toStrictEqual(new RateLimitError('slow'));
  });
});

describe('other payloads', () => {
  it.each([
    [notFound],
    [[notFound, [NaN]]],
    [{ name: 'Error', message: 'x' }],
    [{ $type: 'Fault' }],
    [{ $type: 'Error', message: 1 }],
    [{ last: { $type: 'Fault', ...notFound } }],
  ])('leaves %j untouched', (payload) => {
    expect(parseResult({ ok: payload }).unwrap()).toBe(payload);
    expect(parseResult({ err: payload }).unwrapErr()).toBe(payload);
    expect(parseResult({ value: payload }).unwrap()).toBe(payload);
  });

  it('leaves its input as it was', () => {
    const written = Result.err([
      new ConflictError('a', { meta: { last: new NotFoundError() } }),
    ]).toJSON();
    const before = structuredClone(written);
    parseResult(written);
    expect(written).toEqual(before);
  });
});

describe('limits', () => {
  const chain = (length: number) => {
    let fault = new ConflictError();
    for (let count = 1; count < length; count++) fault = new ConflictError('a', { cause: fault });
    return fault;
  };

  it('opens the deepest chain that toJSON writes', () => {
    const text = JSON.stringify(Result.err(chain(5000)));
    expect(errorOf(text).causes().at(-1)).toBe('[Too deep]');
    expect(JSON.stringify(parseResult(text))).toBe(text);
  });

  it('refuses more than 512 levels', () => {
    const nested = (depth: number) => `{"ok":${'['.repeat(depth)}${']'.repeat(depth)}}`;
    expect(parseResult(nested(512)).isOk).toBe(true);
    expect(errorOf(nested(513)).message).toContain('more than 512 levels');
    expect(errorOf(nested(100_000))).toBeInstanceOf(ParseError);
    expect(errorOf(structuredClone(Result.err(chain(512)))).causes()).toHaveLength(511);
    expect(errorOf(structuredClone(Result.err(chain(513))))).toBeInstanceOf(ParseError);
  });

  it('keeps circles and shared parts of a clone', () => {
    const meta: Record<string, unknown> = {};
    const original = new ConflictError('a', { meta });
    let shared: unknown[] = [original];
    for (let level = 0; level < 100; level++) shared = [shared, shared];
    Object.assign(meta, { original, shared });
    const fault = errorOf(structuredClone(Result.err(original)));
    expect(fault.meta.original === fault).toBe(true);
    const [left, right] = fault.meta.shared as unknown[];
    expect(left === right).toBe(true);
  });
});

describe('parseMaybe', () => {
  it.each<[Maybe<unknown>]>([
    [Maybe.none()],
    [Maybe.some(0)],
    [Maybe.some('null')],
    [Maybe.some(new NotFoundError())],
  ])('brings back %s', (maybe) => {
    expect(parseMaybe(JSON.stringify(maybe))).toStrictEqual(Result.ok(maybe));
  });

  it('checks only a value that is there', () => {
    for (const input of [null, undefined, 'null'])
      expect(parseMaybe(input, z.number()).unwrap().isNone).toBe(true);
    expect(parseMaybe(7, z.number()).unwrap()).toEqual(Maybe.some(7));
    expect(parseMaybe('"7"', z.number()).unwrapErr()).toBeInstanceOf(ValidationError);
    expect(parseMaybe('{', z.number()).unwrapErr()).toBeInstanceOf(ParseError);
  });
});

it.each([
  [410, 410],
  [204, undefined],
  [399, undefined],
  [600, undefined],
  ['410', undefined],
])('reads a stored httpStatus of %j as %j', (httpStatus, expected) => {
  const err = { ...new NotFoundError('gone').toJSON(), httpStatus };
  expect((parseResult({ err }).unwrapErr() as Fault).httpStatus).toBe(expected);
});
