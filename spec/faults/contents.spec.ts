import { runInNewContext } from 'node:vm';
import { expect, it } from '@jest/globals';
import { Maybe, NotFoundError, Result } from 'twotrack';

const written = (data: unknown): unknown =>
  new NotFoundError('Lost', { meta: { data } }).toJSON().meta?.data;

const bug = new Error('bug');
const bugJson = { $type: 'Error', name: 'Error', message: 'bug' };
const allJson = { $type: 'Error', name: 'AggregateError', message: 'all' };

function crash(): never {
  throw bug;
}

class Batch extends AggregateError {
  override name = 'Batch';
}

class Account {
  constructor(readonly id: bigint) {}
  toJSON() {
    return this;
  }
}

it.each<[string, unknown, unknown]>([
  ['a BigInt', -12n, '-12n'],
  ['a Buffer', Buffer.alloc(1_000_000), '[Buffer(1000000)]'],
  ['a typed array', new Float64Array(3), '[Float64Array(3)]'],
  ['an ArrayBuffer', new ArrayBuffer(0), '[ArrayBuffer(0)]'],
  ['a SharedArrayBuffer', new SharedArrayBuffer(2), '[SharedArrayBuffer(2)]'],
  ['a DataView', new DataView(new ArrayBuffer(8), 2), '[DataView(6)]'],
  ['a Map', new Map([[1n, bug]]), { $type: 'Map', entries: [['1n', bugJson]] }],
  ['a Set', new Set(['a', bug]), { $type: 'Set', entries: ['a', bugJson] }],
  ['a Set of another realm', runInNewContext('new Set([1])'), { $type: 'Set', entries: [1] }],
  ['a Map with a toJSON', Object.assign(new Map(), { toJSON: () => 'mine' }), 'mine'],
  ['a RegExp', /^a+$/i, '/^a+$/i'],
  ['a URL', new URL('https://example.com/a'), 'https://example.com/a'],
  ['URLSearchParams', new URLSearchParams({ a: '1', b: '2' }), 'a=1&b=2'],
  ['Headers, without their credentials', new Headers({ authorization: 'secret' }), '[Headers]'],
  ['a promise', Promise.resolve(), '[Promise]'],
  ['boxed primitives', [Object('a'), Object(0), Object(false)], ['a', 0, false]],
  ['an object with a tag', { [Symbol.toStringTag]: 'Money', cents: 5 }, { cents: 5 }],
  ['an empty object', Object.create(null), {}],
  ['outcomes', [Result.ok({ id: 1n }), Maybe.some(2n)], [{ ok: { id: '1n' } }, '2n']],
  [
    'outcomes of objects',
    [Result.err({ id: 1n }), Result.ok(null), Maybe.some([2n])],
    [{ err: { id: '1n' } }, { ok: null }, ['2n']],
  ],
  ['what a toJSON gives', { toJSON: () => ({ id: 1n, bug }) }, { id: '1n', bug: bugJson }],
  ['a toJSON that gives its receiver', new Account(1n), { id: '1n' }],
  ['a toJSON that throws', [{ toJSON: crash }, 1], ['[Unreadable]', 1]],
  [
    'a getter that throws',
    Object.defineProperty({ id: 1 }, 'lazy', { get: crash, enumerable: true }),
    { id: 1, lazy: '[Unreadable]' },
  ],
  ['a proxy that throws', new Proxy({}, { ownKeys: crash }), '[Unreadable]'],
  ['an AggregateError', new AggregateError([bug, 1], 'all'), { ...allJson, errors: [bugJson, 1] }],
  [
    'an AggregateError of another realm',
    runInNewContext('new AggregateError([1], "all")'),
    { ...allJson, errors: [1] },
  ],
  ['its subclass', new Batch([1], 'all'), { ...allJson, name: 'Batch', errors: [1] }],
  ['another error, without its errors', Object.assign(new Error('bug'), { errors: [1] }), bugJson],
])('writes and describes %s', (_name, data, expected) => {
  expect(written(data)).toStrictEqual(expected);
  expect(Result.err(data).toJSON()).toStrictEqual({ err: expected });
  expect(String(Result.err({ data }))).toBe(`Err(${JSON.stringify({ data: expected })})`);
});

it('keeps the rest of an error whose own getter throws', () => {
  const broken = { get: crash, enumerable: true };
  const cause = Object.defineProperty(new Error('bug'), 'code', broken);
  const fault = Object.defineProperty(new NotFoundError('Lost', { cause }), 'lazy', broken);
  expect(fault.toJSON()).toMatchObject({
    message: 'Lost',
    lazy: '[Unreadable]',
    cause: { ...bugJson, code: '[Unreadable]' },
  });
});

it('leaves a BigInt to the toJSON that the program gave it', () => {
  Object.defineProperty(BigInt.prototype, 'toJSON', { value: () => 'mine', configurable: true });
  try {
    expect(JSON.stringify(written(1n))).toBe('"mine"');
  } finally {
    Reflect.deleteProperty(BigInt.prototype, 'toJSON');
  }
});

it('leaves all of these to JSON.stringify in a success', () => {
  const data = [new Map([[1, 2]]), Buffer.from('a'), /a/, { bytes: new Uint8Array(1) }];
  expect(JSON.stringify(Result.ok(data))).toBe(JSON.stringify({ ok: data }));
  expect(() => JSON.stringify(Result.ok([1n]))).toThrow('BigInt');
});

it('describes an error that cannot be made text as unprintable', () => {
  const error = Object.assign(new Error('bug'), { toString: crash });
  expect(String(Result.err(error))).toBe('Err([unprintable])');
});
