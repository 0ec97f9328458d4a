import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Maybe } from 'twotrack';
import { at, first, get, last, pop, shift, single } from 'twotrack/collections';
import { bug, crash, none, ok, some, untyped } from '../core/fixtures.js';
import { watched } from './fixtures.js';

const isEven = (item: number) => item % 2 === 0;

test('first, last, single and at agree with the array methods, on any iterable', () => {
  const lists = fc.array(fc.option(fc.nat(5)), { maxLength: 6 });
  const property = fc.property(lists, fc.integer({ min: -8, max: 8 }), (list, index) => {
    const wanted = (item: number | null, position: number) => (item ?? 0) > position;
    const matching = list.filter(wanted);
    for (const items of [list, { [Symbol.iterator]: () => list.values() }]) {
      expect(first(items)).toStrictEqual(Maybe.from(list[0]));
      expect(first(items, wanted)).toStrictEqual(Maybe.from(matching[0]));
      expect(last(items)).toStrictEqual(Maybe.from(list.at(-1)));
      expect(last(items, wanted)).toStrictEqual(Maybe.from(matching.at(-1)));
      expect(single(items)).toStrictEqual(Maybe.someIf(list.length === 1, list[0]));
      expect(single(items, wanted)).toStrictEqual(Maybe.someIf(matching.length === 1, matching[0]));
      expect(at(items, index)).toStrictEqual(Maybe.from(list.at(index)));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([0, '', false, NaN])('%p is an item', (item) => {
  const found = [first([item]), last([item]), single([item]), at([item], 0), get({ item }, 'item')];
  for (const each of [...found, pop([item]), shift([item])]) expect(each).toEqual(some(item));
});

test('a string is its code points, and a typed array its numbers', () => {
  expect([first('😀a'), last('a😀'), at('😀a', 1)]).toEqual(['😀', '😀', 'a'].map(some));
  expect([last(Uint8Array.of(1, 2)), at(Uint8Array.of(1, 2), -2)]).toEqual([2, 1].map(some));
});

test.each([0.5, NaN, Infinity, -Infinity, -(2 ** 40)])('nothing is at %p', (index) => {
  expect([at([1, 2], index), at(new Set([1, 2]), index)]).toEqual([none, none]);
});

describe('reading no further than needed', () => {
  test.each<[string, (items: Iterable<number>) => unknown, number]>([
    ['first', (items) => first(items), 1],
    ['first with a predicate', (items) => first(items, isEven), 2],
    ['single', (items) => single(items), 2],
    ['single with a predicate', (items) => single(items, isEven), 4],
    ['at', (items) => at(items, 2), 3],
  ])('%s stops and closes its source', (_, find, read) => {
    const { source, state } = watched([1, 2, 3, 4, 5, 6]);
    find(source);
    expect(state).toEqual({ read, closed: true });
  });

  test('last searches an array from its end', () => {
    const seen: number[] = [];
    last([1, 2, 3, 4, 5], (item) => seen.push(item) > 0 && isEven(item));
    expect(seen).toEqual([5, 4]);
  });
});

describe.each([first, last, single])('%p', (find) => {
  test('passes a throw on, and closes its source', () => {
    const { source, state } = watched([1, 2]);
    expect(() => find(source, crash)).toThrow(bug);
    expect(state).toEqual({ read: 1, closed: true });
  });

  test('refuses an async predicate, and what is not a sequence', () => {
    const isNever = untyped(() => Promise.resolve(false));
    expect(() => find([1], isNever)).toThrow('The function is async');
    expect(() => find(untyped(null))).toThrow('Expected an iterable, got null');
    expect(() => find(ok([1]))).toThrow('Expected an iterable, got Result');
    expect(() => find(untyped(Readable.from([])))).toThrow('got an async iterable');
  });
});

describe('get', () => {
  test('reads a Map by its entries, also one from another realm', () => {
    const foreign = runInNewContext('new Map([["a", 0]])') as Map<string, number>;
    for (const map of [new Map([['a', 0]]), foreign]) {
      expect([get(map, 'a'), get(map, 'b'), get(map, 'size')]).toEqual([some(0), none, none]);
    }
  });

  test('reads a Set, a WeakMap, Headers and URLSearchParams', () => {
    expect([get(new Set([0]), 0), get(new Set([0]), 1)]).toEqual([some(0), none]);
    expect(get(new WeakMap([[bug, 1]]), bug)).toEqual(some(1));
    expect(get(new Headers({ ETag: 'x' }), 'etag')).toEqual(some('x'));
    expect(get(new URLSearchParams('a=1'), 'b')).toEqual(none);
  });

  test.each(['toString', 'constructor', '__proto__'])('finds %s only as an own key', (key) => {
    expect(get({ a: 1 }, key)).toEqual(none);
    expect(get(JSON.parse(`{"${key}":1}`) as Record<string, number>, key)).toEqual(some(1));
  });

  test('reads a record without a prototype, and one with keys named get and has', () => {
    expect(get(Object.assign(Object.create(null) as object, { a: 1 }), 'a')).toEqual(some(1));
    expect(get({ get: crash, has: crash }, 'get')).toEqual(some(crash));
  });

  test('refuses a primitive', () => {
    expect(() => get(untyped(undefined), 'a')).toThrow('a Set or a record, got undefined');
  });
});

describe('pop and shift', () => {
  test('take from either end until nothing is left', () => {
    const list = [1, 2, 3];
    expect([pop(list), shift(list), pop(list)]).toEqual([3, 1, 2].map(some));
    expect([pop(list), shift(list)]).toEqual([none, none]);
  });

  test('call the method of any object', () => {
    class Countdown {
      #left = 2;
      pop() {
        return this.#left > 0 ? this.#left-- : null;
      }
      shift() {
        return this.pop();
      }
    }
    const source = new Countdown();
    expect([pop(source), shift(source), pop(source)]).toEqual([some(2), some(1), none]);
  });

  test('name a missing method', () => {
    expect(() => pop(untyped(new Set()))).toThrow('Expected an object with a pop method');
    expect(() => shift(untyped(null))).toThrow('a shift method, got null');
  });
});
