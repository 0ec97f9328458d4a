import { expect, test } from '@jest/globals';
import { Fault, Maybe, NotFoundError, Result, UnexpectedError } from 'twotrack';
import { toPlain } from 'twotrack/http';
import { aggregate, Operation } from 'twotrack/operation';
import { diamonds } from '../faults/graphs.js';
import { answer } from './mapping-support.js';

/** Its category alone would let the message through. */
class Outage extends Fault.define('Outage', { httpStatus: 503 }) {}

class Rejected extends Fault.define('Rejected', { category: 'conflict' }) {
  constructor(readonly held: unknown) {
    super('Try again');
  }
}

class Extended extends Outage {
  override toJSON() {
    return { ...super.toJSON(), region: 'eu' };
  }
}

const internals = [
  new Extended('secret'),
  Object.assign(new Error('secret'), { constraint: 'secret' }),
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
  ['the result of a toJSON', (error) => ({ toJSON: () => Result.err(error).toJSON() })],
  ['a stored form', (error) => Result.err([error]).toJSON()],
  ['an Ok in a Maybe in a fault', (error) => new Rejected(Maybe.some(Result.ok([error])))],
])('a value does not show the internals of an error in %s', async (_place, hold) => {
  for (const error of internals) {
    const outcome = Result.ok({ item: hold(error) });
    const { status, body } = await answer(outcome);
    expect(status).toBe(200);
    expect(body).not.toContain('secret');
    expect((await answer(outcome, { exposeInternals: true })).body).toContain('secret');
  }
});

function sent<T>(value: T) {
  const plain = toPlain(Result.ok({ value }));
  if (plain.isErr) throw new Error('Expected a success');
  return plain.value.value;
}

test.each<[string, unknown]>([
  ['a native error', Object.assign(new Error('secret'), { errno: 'secret' })],
  ['a fault that a toJSON returns', { toJSON: () => new Outage('secret', { cause: 'secret' }) }],
  ['parsed JSON', JSON.parse(JSON.stringify(Fault.of('Down', 'secret', { httpStatus: 502 })))],
  ['the messages of aggregate in a fault', new Rejected(aggregate([Result.err(internals[0])]))],
  ['the messages of aggregate in an Err', Result.err(aggregate([Result.err(internals[0])]))],
  ['an Operation in an Err', Result.err(Operation.start().withError(new Outage('secret')))],
  ['an Operation in a fault', new Rejected(Operation.start().withError(new Outage('secret')))],
])('nothing internal is sent of %s', (_name, value) => {
  expect(JSON.stringify(value)).toContain('secret');
  expect(JSON.stringify(sent(value))).not.toContain('secret');
});

test('toJSON is called with its key, also on an object that occurs under several', async () => {
  const named = { toJSON: (key: string) => (key === 'bad' ? new Outage('x') : key.toUpperCase()) };
  const data = { a: named, list: [named], result: Result.ok(named) };
  expect((await answer(Result.ok(data))).body).toBe('{"a":"A","list":["0"],"result":{"ok":"OK"}}');

  const { json } = await answer(Result.ok({ a: named, bad: named, fault: new Rejected(named) }));
  expect(json).toMatchObject({
    a: 'A',
    bad: { message: 'Outage' },
    fault: { held: 'HELD' },
  });
});

test.each([
  { $type: 'Error', message: 'disk full', host: 'a' },
  { $type: 'Error', name: 'disk', host: 'a' },
  { $type: 'Fault', category: 'electrical', message: 'Fuse blown' },
])('%j is data, because it is not a stored error', (data) => {
  expect(sent(data)).toBe(data);
  expect(sent(new Rejected(data)).held).toEqual(data);
});

test('back-references are followed once, and lead to the copy', () => {
  let reads = 0;
  const items: { order: unknown; error?: Error }[] = [];
  const order = { items, customer: { id: 7 } };
  const item = () => ({
    get order() {
      reads++;
      return order;
    },
  });
  items.push(...Array.from({ length: 5000 }, item));
  expect(sent(order)).toBe(order);
  expect(reads).toBeLessThan(6000);

  items.push({ order, error: new Outage('secret') });
  const copy = sent(order);
  expect(copy.items[0]?.order).toBe(copy);
  expect(copy.items.at(-1)?.error?.message).toBe('Outage');
  expect(copy.customer).toBe(order.customer);
  expect(reads).toBeLessThan(20_000);
});

test('an error is found at any depth', () => {
  let level = sent(diamonds(20_000, (next) => [next === 'bottom' ? new Error('secret') : next]));
  while (Array.isArray(level)) level = level[0];
  expect(level).toStrictEqual({});
});

test('shared objects are not searched once for each path', () => {
  const data = diamonds(20, (next) => Array.from({ length: 10 }, () => next));
  expect(sent(data)).toBe(data);
  const wraps: ((pair: unknown[]) => unknown)[] = [Maybe.some, Result.ok];
  for (const wrap of wraps) {
    const fault = new Rejected(diamonds(40, (next) => wrap([next, next])));
    expect(JSON.stringify(sent(fault)).length).toBeLessThan(200_000);
  }
});

test('many faults may share a field, which each of them sends whole', () => {
  const allowed = Array.from({ length: 500 }, (_, index) => index);
  const faults = Array.from({ length: 100 }, () => new Rejected(allowed));
  expect(JSON.stringify(sent(faults))).toBe(JSON.stringify(faults));
});
