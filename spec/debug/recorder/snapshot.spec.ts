import { runInNewContext } from 'node:vm';
import { describe, expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import { ConflictError, Maybe, NotFoundError, Result } from 'twotrack';
import { recorded } from './fixtures.js';

const sizeOf = (value: unknown) => JSON.stringify(recorded(value)).length;

class Point {
  x = 1;
}

test.each<[string, unknown, unknown]>([
  ['JSON', { a: [1, 'b', true, null], c: {} }, { a: [1, 'b', true, null], c: {} }],
  ['undefined', undefined, '[undefined]'],
  ['odd numbers', [NaN, -Infinity, -0, 12n], ['[NaN]', '[-Infinity]', 0, '12n']],
  ['a symbol', Symbol('x'), 'Symbol(x)'],
  ['functions', [parseInt, () => 0], ['[Function parseInt]', '[Function anonymous]']],
  ['dates', [new Date(0), new Date(NaN)], ['1970-01-01T00:00:00.000Z', '[Invalid Date]']],
  ['a URL', new URL('https://example.com/a'), 'https://example.com/a'],
  ['a pattern', /a+/, '/a+/'],
  ['boxes', [Object('ab'), Object(1), Object(false)], ['ab', 1, false]],
  ['a Map', new Map([[1, 2]]), { $type: 'Map', entries: [[1, 2]] }],
  ['a Set of another realm', runInNewContext('new Set([1])'), { $type: 'Set', entries: [1] }],
  ['a DataView', new DataView(new ArrayBuffer(3)), '[DataView(3)]'],
  ['bytes', [Buffer.alloc(9), new ArrayBuffer(3)], ['[Buffer(9)]', '[ArrayBuffer(3)]']],
  ['an instance', new Point(), { x: 1 }],
  ['a class named like a built-in', runInNewContext('new (class Map { size = 2 })'), { size: 2 }],
  ['opaque things', [Promise.resolve(), Result.ok().toAsync()], ['[Promise]', '[AsyncResult]']],
  ['no prototype', Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
  ['Results', [Result.ok(1), Result.err('no')], [{ ok: 1 }, { err: 'no' }]],
  ['Maybes', [Maybe.some(1), Maybe.none()], [1, null]],
])('%s', (_name, value, snapshot) => {
  expect(recorded(value)).toEqual(snapshot);
});

test('a key __proto__ stays a key', () => {
  const text = '{"__proto__":{"a":1}}';
  expect(JSON.stringify(recorded(JSON.parse(text)))).toBe(text);
});

test('a cycle is marked, and an object that is only shared is not', () => {
  const shared = { a: 1 };
  const list: unknown[] = [shared, shared];
  list.push({ list });
  expect(recorded(list)).toEqual([shared, shared, { list: '[Circular]' }]);
});

test('any value gives JSON that reads back the same', () => {
  const anything = fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  const readsBack = fc.property(anything, (value) => {
    const snapshot = recorded(value);
    expect(JSON.parse(JSON.stringify(snapshot))).toEqual(snapshot);
    expect(JSON.stringify(snapshot)).not.toContain('[Unreadable]');
  });
  fc.assert(readsBack, { seed: 7, numRuns: 200 });
});

describe('errors', () => {
  test('a fault and its causes are written as they are stored', () => {
    const cause = Object.assign(new RangeError('duplicate', { cause: 'index' }), { code: 'E1' });
    const fault = new ConflictError('Taken', { detail: 'Pick another', meta: { id: 7 }, cause });
    expect(recorded(fault)).toEqual(fault.toJSON());
  });

  test.each<[unknown, object]>([
    [runInNewContext('new TypeError("far")'), { name: 'TypeError', message: 'far' }],
    [new DOMException('late', 'TimeoutError'), { name: 'TimeoutError', message: 'late', code: 23 }],
    [new AggregateError([1], 'all'), { name: 'AggregateError', message: 'all', errors: [1] }],
    [Object.assign(new Error('io'), { path: 'a' }), { name: 'Error', message: 'io', path: 'a' }],
  ])('native error %# keeps its fields', (error, fields) => {
    expect(recorded(error)).toEqual({ $type: 'Error', ...fields });
  });

  test('a circular chain ends, and a long one is cut', () => {
    const loop = new Error('loop');
    loop.cause = loop;
    expect(recorded(loop)).toMatchObject({ cause: '[Circular]' });
    let chain = new Error('0');
    for (let index = 1; index <= 1000; index++) chain = new Error(`${index}`, { cause: chain });
    expect(JSON.stringify(recorded(chain))).toMatch(/"990".*"cause":"\[Too deep]"/);
    expect(sizeOf(chain)).toBeLessThan(6000);
  });

  test('bulky fields do not crowd out the causes', () => {
    const meta = { rows: Array(50).fill('x'.repeat(500)) };
    const cause = new Error('near', { cause: new Error('root') });
    expect(recorded(new NotFoundError('Gone', { meta, cause }))).toMatchObject({
      message: 'Gone',
      cause: { message: 'near', cause: { message: 'root' } },
    });
  });
});

describe("the user's code", () => {
  const revoked = () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    return proxy;
  };

  test('no getter, conversion or iterator is called', () => {
    const spy = jest.fn();
    const trapped = <T extends object>(target: T, ...keys: PropertyKey[]) => {
      for (const key of keys) Object.defineProperty(target, key, { get: spy, enumerable: true });
      return target;
    };
    expect(
      recorded([
        trapped({}, 'a', 'toJSON', 'constructor', Symbol.toStringTag, Symbol.toPrimitive),
        trapped([0], 0, Symbol.iterator),
        trapped(new Error(), 'message', 'cause'),
        trapped(new Set([1]), 'size', 'values', Symbol.iterator),
        trapped(new Date(0), 'getTime', 'toISOString'),
        trapped(() => 0, 'name'),
      ]),
    ).toEqual([
      { a: '[Getter]', toJSON: '[Getter]', constructor: '[Getter]' },
      ['[Getter]'],
      { $type: 'Error', name: 'Error', message: '[Getter]', cause: '[Getter]' },
      { $type: 'Set', entries: [1] },
      '1970-01-01T00:00:00.000Z',
      '[Function anonymous]',
    ]);
    expect(spy).not.toHaveBeenCalled();
  });

  test('no trap of a proxy runs', () => {
    const spy = jest.fn();
    const handler = new Proxy({}, { get: spy });
    const proxy = new Proxy({}, handler);
    expect(
      recorded([proxy, revoked(), Object.create(proxy), new Proxy(parseInt, handler)]),
    ).toEqual(['[Proxy]', '[Proxy]', {}, '[Function anonymous]']);
    expect(spy).not.toHaveBeenCalled();
  });

  test('where proxies cannot be told, as in a browser, they are survived', async () => {
    const builtIns = Object.getOwnPropertyDescriptor(process, 'getBuiltinModule')!;
    Reflect.deleteProperty(process, 'getBuiltinModule');
    jest.resetModules();
    const { snapshotOf } = await import('../../../lib/debug/snapshot/snapshot.js');
    Object.defineProperty(process, 'getBuiltinModule', builtIns);
    const refuse = () => {
      throw new Error('trap');
    };
    const endless: object = new Proxy({}, { getPrototypeOf: () => endless });
    const proxies = [
      new Proxy({ a: 1 }, { get: refuse }),
      new Proxy({}, { ownKeys: refuse }),
      revoked(),
      endless,
    ];
    expect(snapshotOf(proxies, { hides: () => false, inText: String })).toEqual([
      { a: 1 },
      '[Unreadable]',
      '[Unreadable]',
      {},
    ]);
  });
});

describe('limits', () => {
  test('a long text is cut between characters', () => {
    expect(recorded('x'.repeat(500))).toBe('x'.repeat(500));
    expect(recorded('x'.repeat(501))).toBe(`${'x'.repeat(500)}…`);
    expect(recorded(`${'x'.repeat(499)}😀`)).toBe(`${'x'.repeat(499)}…`);
  });

  test('collections say how much is left out', () => {
    const entries = Array.from({ length: 53 }, (_, index) => [`k${index}`, 0] as const);
    expect(recorded(Array(1e9))).toHaveProperty('50', '[999999950 more]');
    expect(recorded(Object.fromEntries(entries))).toHaveProperty('…', '[3 more]');
    expect(recorded(new Map(entries))).toHaveProperty('entries.50', '[3 more]');
  });

  test('depth is cut', () => {
    expect(recorded([[[[[[[[1]]]]]]]])).toEqual([[[[[[['[Too deep]']]]]]]]);
  });

  test.each<[string, (inner: unknown) => unknown]>([
    ['arrays', (inner) => Array<unknown>(50).fill(inner)],
    ['errors', (inner) => Object.assign(new Error(), { name: inner, code: inner, cause: inner })],
  ])('%s that multiply stay small', (_name, wrap) => {
    let value: unknown = 'x'.repeat(100);
    for (let level = 0; level < 30; level++) value = wrap(value);
    expect(sizeOf(value)).toBeLessThan(12_000);
  });
});
