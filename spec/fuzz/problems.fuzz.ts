import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { expect } from '@jest/globals';
import fc from 'fast-check';
import { Fault, NotFoundError, RateLimitError, Result, ValidationError } from 'twotrack';
import { createClient, ResponseError } from 'twotrack/client';
import { toPlain, toProblem } from 'twotrack/http';
import { fromPlain } from 'twotrack/parse';
import { fuzz } from './fuzz.js';
import { damaged } from './generators.js';

class SoldOut extends Fault.define('SoldOut', { category: 'conflict', publish: true }) {
  readonly data: string = '';

  advice() {
    return 'Wait';
  }
}
class Recalled extends SoldOut.define('Recalled', { httpStatus: 410 }) {}
class Outage extends SoldOut.define('Outage', { category: 'unavailable', expose: true }) {}
class BadOrder extends ValidationError.define('BadOrder', { publish: true }) {
  readonly data: string = '';
}
class BadName extends ValidationError.define('BadName') {}
class OverQuota extends RateLimitError.define('OverQuota', { publish: true }) {
  readonly data: string = '';
}

/** A member of a family is no `Fault` by its declaration, only by its shape. */
type AnyFault = Pick<Fault, keyof Fault>;

const publishing = [SoldOut, Recalled, Outage, BadOrder, OverQuota];
const faults = [...publishing, BadName, NotFoundError, RateLimitError, ValidationError];
const quiet = { onError: () => undefined };

const KEYS = [
  ...'isOk isErr value error type title status detail code errors traceId internals'.split(' '),
  ...'$type category message name meta cause stack httpStatus expose headers'.split(' '),
  ...'retryAfter issues fields data advice toJSON toString then'.split(' '),
  ...'constructor prototype __proto__'.split(' '),
];
const key = fc.constantFrom(...KEYS);
const junk = fc.oneof(
  fc.constantFrom('Fault', 'Error', 'internal', ...faults.map(({ code }) => code), ...KEYS),
  fc.constantFrom(null, true, false, -1, 200, 1e21, '', 'a\r\nb', [], {}, [[]], { toString: 1 }),
  fc.constantFrom<unknown>(
    JSON.parse('{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}'),
    { $type: 'Fault', code: 'Validation', category: 'validation', message: '', issues: 1 },
    { $type: 'Error', name: 'TypeError', message: '', errors: [1], cause: {} },
  ),
  fc.jsonValue({ maxDepth: 1 }),
);
const fieldsOf = (value: unknown): Record<string, unknown> =>
  typeof value === 'object' ? { ...value } : {};
const copyOf = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

const issue = fc.record({
  path: fc.array(fc.oneof(key, fc.nat(2), fc.string({ maxLength: 2 })), { maxLength: 2 }),
  message: fc.string(),
});
const sent = fc
  .record({
    Class: fc.constantFrom(...faults),
    message: fc.string({ unit: 'binary', minLength: 1 }),
    issues: fc.array(issue, { maxLength: 3 }),
    retryAfter: fc.option(fc.nat(), { nil: undefined }),
    data: fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.dictionary(key, key)).map(copyOf),
  })
  .map(({ Class, message, data, ...options }): AnyFault => {
    const secrets = { meta: { key: 'top secret' }, cause: 'top secret' };
    return Object.assign(new Class(message, { ...options, ...secrets }), { data });
  });

/** The error of a call that is answered so. */
function received(status: number, headers: object, body: unknown) {
  // Cast: no problem here has a header of several values.
  const init = { status, headers: headers as Record<string, string> };
  const fetch = () => Promise.resolve(new Response(JSON.stringify(body), init));
  return createClient({ baseUrl: 'http://api.invalid', fetch, faults }).get('/').unwrapErr();
}

/** All that a problem carries of a fault, less `retryAfter`, which goes in a header. */
const carriedOf = (fault: AnyFault) => ({
  class: fault.constructor,
  code: fault.code,
  category: fault.category,
  message: fault.message,
  fields: fault instanceof ValidationError && new Map(Object.entries(fault.fields)),
  data: publishes(fault) && JSON.stringify(Reflect.get(fault, 'data')),
});
const publishes = (fault: AnyFault) => publishing.some((Class) => fault.constructor === Class);

fuzz('a listed fault comes back from its problem, by fromPlain and by the client', {
  inputs: sent,
  runs: 100,
  outcomes: ['published', 'private'],
  async check(fault) {
    const { status, headers, body } = toProblem(fault, quiet);
    const called: unknown = await received(status, headers, body);
    const plain = copyOf(toPlain(Result.err(fault), quiet));
    for (const read of [called, fromPlain(plain, { faults }).error]) {
      assert.ok(read instanceof Fault);
      expect(carriedOf(read)).toEqual(carriedOf(fault));
      assert.equal('data' in read, publishes(fault));
      assert.doesNotMatch(JSON.stringify(read), /top secret/);
      assert.equal(toProblem(read, quiet).status, status);
    }
    if (fault instanceof RateLimitError)
      assert.equal(fieldsOf(called).retryAfter, fault.retryAfter);
    return publishes(fault) ? 'published' : 'private';
  },
});

const PROTOTYPES = [Object, Array, Error, Fault, ...faults].map(({ prototype }) => prototype);
const membersOfPrototypes = () => PROTOTYPES.map((owner) => Reflect.ownKeys(owner).length);
const members = membersOfPrototypes();

/** A fault read from any problem is of its class in all but the data, and can be passed on. */
function assertSound(fault: AnyFault, problem: unknown): void {
  const { code, detail } = fieldsOf(problem);
  const Class = faults.find((listed) => listed.code === code)!;
  const model = new Class();
  assert.equal(Object.getPrototypeOf(fault), Class.prototype);
  assert.equal(fault.message, detail);
  for (const name of [
    'code',
    'category',
    'name',
    'detail',
    'meta',
    'httpStatus',
    'expose',
  ] as const)
    assert.equal(fault[name], model[name]);
  if (fault instanceof SoldOut) assert.equal(fault.advice(), 'Wait');
  if (fault instanceof ValidationError)
    assert.equal(Object.values(fault.fields).flat().length, fault.issues.length);
  if (fault instanceof RateLimitError) assert.equal(fault.retryAfter, undefined);
  assert.ok(inspect(fault.withContext('While reading')).includes('While reading'));
  assert.equal(fault.toJSON().$type, 'Fault');
  assert.equal(toProblem(fault, quiet).status, toProblem(model, quiet).status);
}

const isListed = (error: unknown): error is AnyFault =>
  faults.some((Class) => error instanceof Class);
const outcomes = fc.oneof(
  { arbitrary: sent.map(Result.err), weight: 4 },
  fc.constantFrom(Result.ok(1), Result.err('unlisted')),
);
const plains = outcomes.map((outcome) => toPlain(outcome, quiet));

fuzz('fromPlain takes any JSON, and gives an Ok only for what says so twice', {
  inputs: damaged(plains, KEYS, junk),
  runs: 100,
  outcomes: ['fault', 'refused', 'other'],
  check(plain) {
    const text = JSON.stringify(plain);
    const result = fromPlain(plain, { faults });
    assert.equal(JSON.stringify(plain), text, 'the input was changed');
    assert.deepEqual(membersOfPrototypes(), members);

    const { isOk, isErr, value, error } = fieldsOf(plain);
    assert.equal(result.isOk, isOk === true && isErr === false);
    if (result.isOk) assert.equal(result.value, value);
    else if (isListed(result.error)) {
      assertSound(result.error, error);
      return 'fault';
    } else if (result.error instanceof Fault) {
      assert.equal(result.error.code, 'Parse');
      return 'refused';
    } else {
      // With a listed code, a problem would pass for an instance.
      assert.equal(result.error, error);
      assert.ok(faults.every(({ code }) => code !== fieldsOf(error).code));
    }
    return 'other';
  },
});

const problems = sent.map((fault) => toProblem(fault, quiet).body);

fuzz('the client takes any JSON for a problem, and reads it as fromPlain does', {
  inputs: fc.tuple(damaged(problems, KEYS, junk), fc.integer({ min: 400, max: 599 })),
  runs: 100,
  outcomes: ['fault', 'response'],
  async check([problem, status]) {
    const error = await received(status, { 'content-type': 'application/problem+json' }, problem);
    assert.deepEqual(membersOfPrototypes(), members);

    const twin = fromPlain({ isOk: false, isErr: true, error: problem }, { faults }).error;
    assert.equal(isListed(error), isListed(twin));
    const response = isListed(error) ? error.cause : error;
    assert.equal(ResponseError.is(response) && response.status, status);
    if (!isListed(error) || !isListed(twin)) return 'response';
    assertSound(error, problem);
    assert.equal(JSON.stringify(error.causedBy(0)), JSON.stringify(twin.causedBy(0)));
    return 'fault';
  },
});
