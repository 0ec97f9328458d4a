import { expect, test } from '@jest/globals';
import { Fault, NotFoundError, Result, UnexpectedError } from 'twotrack';
import { answer } from './mapping-support.js';

/** Its category alone would let the message through. */
class Outage extends Fault.define('Outage', { httpStatus: 503 }) {}

class Rejected extends Fault.define('Rejected', { category: 'conflict' }) {
  constructor(readonly held: unknown) {
    super('Try again');
  }
}

const internals = [
  new Error('secret'),
  new AggregateError(['secret', new NotFoundError('secret')]),
  Object.assign(new AggregateError(['secret']), { message: undefined }),
  new UnexpectedError('secret'),
  new Outage('secret'),
  new NotFoundError('No row', { meta: { key: new Set(['secret']) }, cause: 'secret' }),
];

test.each<[string, (error: unknown) => unknown]>([
  ['an Err', (error) => Result.err(error)],
  ['the plain payload of an Err', (error) => Result.err({ error, all: new Set([error]) })],
  ['a field of a fault', (error) => new Rejected(error)],
  ['a Map', (error) => new Rejected(new Map([[error, error]]))],
  ['a Set', (error) => new Rejected(new Set([error]))],
  ['what a toJSON gives', (error) => new Rejected({ toJSON: () => ({ error }) })],
])('a value does not show the internals of an error in %s', async (_place, hold) => {
  for (const error of internals) {
    const outcome = Result.ok({ item: hold(error) });
    const { status, body } = await answer(outcome);
    expect(status).toBe(200);
    expect(body).not.toContain('secret');
    expect((await answer(outcome, { exposeInternals: true })).body).toContain('secret');
  }
});
