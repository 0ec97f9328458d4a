import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { expect } from '@jest/globals';
import fc from 'fast-check';
import { Fault, Maybe, NotFoundError, RateLimitError, Result, ValidationError } from 'twotrack';
import { toResponse } from 'twotrack/http';
import { parseMaybe, parseResult } from 'twotrack/parse';
import { Overdrawn } from '../parse/faults.js';
import { fuzz } from './fuzz.js';
import { damaged, mistyped } from './generators.js';

const faults = [Overdrawn];
const KEYS = [
  ...'ok err value error $type code category message name detail meta cause stack'.split(' '),
  ...'httpStatus expose retryAfter issues path fields fee'.split(' '),
  ...'toJSON toString constructor __proto__ then'.split(' '),
];
const junk = fc.oneof(
  fc.constantFrom('Fault', 'Error', 'Validation', 'validation', 'internal', 'TypeError', ...KEYS),
  fc.constantFrom(null, true, -1, 0, 0.5, 204, 1e21, '', 'a\r\nb', [], {}, [[]], { toString: 1 }),
  fc.jsonValue({ maxDepth: 1 }),
);

const native = Object.assign(new TypeError('bad', { cause: new Overdrawn({ balance: -1 }) }), {
  code: 'EBAD',
  errno: -9,
});
const payloads = fc.constantFrom<unknown>(
  new NotFoundError('gone', { detail: 'for good', meta: { id: 7, native } }),
  new ValidationError(undefined, { issues: [{ path: ['items', 0], message: 'is empty' }] }),
  new RateLimitError('slow', { retryAfter: 3, cause: native }),
  [new Overdrawn({ balance: -20 }), 'text', { id: 1 }],
  native,
);
const results = fc.oneof(
  payloads.map((payload) => Result.ok(payload)),
  payloads.map((payload) => Result.err(payload)),
);

/** Does with an error what programs do. None of it may throw, whatever was stored. */
function use(error: unknown) {
  inspect(error);
  if (Array.isArray(error)) error.forEach(use);
  if (!(error instanceof Fault)) return;
  for (const text of [error.code, error.name, error.message, error.stack, error.detail ?? ''])
    assert.equal(typeof text, 'string');
  assert.ok(error.withContext('While reading').withMeta({ more: 1 }).message.startsWith('While'));
  if (error instanceof ValidationError)
    assert.equal(Object.values(error.fields).flat().length, error.issues.length);
  error.causes().forEach(use);
}

const isRefusal = (result: Result<unknown, unknown>) =>
  result.error instanceof Fault && result.error.code === 'Parse';

fuzz('a damaged Result is refused, or comes back usable and stable', {
  inputs: damaged(
    fc.oneof(
      results,
      results.map((result) => structuredClone(result)),
    ),
    KEYS,
    junk,
  ).filter((data) => typeof data !== 'string'),
  runs: 100,
  outcomes: ['read', 'refused'],
  check(data) {
    const text = JSON.stringify(data);
    const result = parseResult(data, { faults });
    assert.equal(JSON.stringify(data), text, 'the input was changed');
    assert.equal(isRefusal(result), !/^(ok|err|value|error)$/.test(Object.keys(data ?? 0).join()));

    use(result.value ?? result.error);
    const written = JSON.stringify(result);
    expect(JSON.parse(JSON.stringify(parseResult(written, { faults })))).toEqual(
      JSON.parse(written),
    );
    if (result.isErr) assert.ok(toResponse(result, { onError: () => undefined }).status >= 400);
    return isRefusal(result) ? 'refused' : 'read';
  },
});

const ENCODINGS = [
  (text: string) => text,
  (text: string) => Buffer.from(text),
  (text: string) => Buffer.from(`\uFEFF${text}`),
  (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
];
const maybes = fc.oneof(payloads, junk).map((value) => JSON.stringify(Maybe.from(value)));

fuzz('a Maybe is read from exactly the texts that are JSON, in any encoding', {
  inputs: fc.tuple(mistyped(maybes, '{}[]",:\\0né'), fc.constantFrom(...ENCODINGS)),
  runs: 100,
  outcomes: ['read', 'refused'],
  check([text, encode]) {
    // A zero byte at the start shows UTF-16, and half a surrogate pair has no bytes.
    fc.pre(!text.slice(0, 2).includes('\0') && Buffer.from(text).toString() === text);
    const expected = Result.try((): unknown => JSON.parse(text));
    const result = parseMaybe(encode(text));
    assert.equal(isRefusal(result), expected.isErr);
    if (result.isErr) return 'refused';
    assert.equal(result.value.isNone, expected.value === null);
    use(result.value.value);
    if (!text.includes('"$type"')) expect(result.value.value ?? null).toEqual(expected.value);
    return 'read';
  },
});
