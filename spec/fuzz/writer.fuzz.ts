import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ConflictError, Fault, Maybe, Result, UnexpectedError } from 'twotrack';
import { toResponse } from 'twotrack/http';
import { fuzz } from './fuzz.js';

class Outage extends Fault.define('Outage', { httpStatus: 503 }) {}
class Extended extends Outage {
  override toJSON() {
    return { ...super.toJSON(), region: 'eu' };
  }
}

type Wrap = (inner: unknown) => unknown;

const DATA: Wrap[] = [
  (inner) => [inner, inner],
  (inner) => ({ inner, $type: 'Error', message: 'data' }),
  (inner) => ({ toJSON: (key: string) => ({ [key]: inner }) }),
  (inner) => Result.ok({ inner }),
  (inner) => Maybe.some({ inner }),
];

const ERRORS: Wrap[] = [
  (cause) => Object.assign(new Error('secret', { cause }), { errno: 'secret field' }),
  (inner) => new AggregateError([inner], 'secret'),
  (cause) => new UnexpectedError('secret', { cause }),
  (cause) => new Outage('secret', { cause }),
  (cause) => new Extended('secret', { cause }),
  (held) => Object.assign(new ConflictError('Taken', { meta: { key: 'secret' } }), { held }),
];

/** The other places in which an error may be held. */
const HOLDERS: Wrap[] = [
  Result.ok,
  Result.err,
  (inner) => new Map([['key', inner]]),
  (inner) => Result.err(inner).toJSON(),
  (inner) => ({ toJSON: () => Result.err(inner).toJSON() }),
];

const wrapped = (wraps: Wrap[], inner: unknown) =>
  wraps.reduce((value, wrap) => wrap(value), inner);
const some = (wraps: Wrap[]) => fc.array(fc.constantFrom(...wraps), { maxLength: 4 });

fuzz('a response holds data as JSON.stringify writes it, and nothing internal of an error', {
  inputs: fc.tuple(some([...DATA, ...ERRORS]), fc.option(fc.constantFrom(...HOLDERS)), some(DATA)),
  runs: 200,
  outcomes: ['data', 'errors'],
  async check([inner, holder, outer]) {
    const value = {
      root: wrapped(holder ? [...inner, holder, ...outer] : [...inner, ...outer], 1),
    };
    const response = toResponse(Result.ok(value));
    const body = await response.text();
    assert.equal(response.status, 200);
    assert.doesNotMatch(body, /secret/);
    assert.doesNotMatch(String(Result.ok(value)), /secret field/);

    const hasErrors = inner.some((wrap) => ERRORS.includes(wrap));
    assert.equal(JSON.stringify(Result.err(value)).includes('secret'), hasErrors);
    if (!hasErrors) assert.equal(body, JSON.stringify(value));
    return hasErrors ? 'errors' : 'data';
  },
});
