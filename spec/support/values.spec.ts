import { runInNewContext } from 'node:vm';
import { describe, expect, it } from '@jest/globals';
import { binaryForm, builtInForm } from '../../lib/support/built-in-form.js';
import { defineField } from '../../lib/support/define-field.js';
import { isJsonType, isTextType } from '../../lib/support/media-types.js';
import { tagOf } from '../../lib/support/tag.js';

describe('media types', () => {
  it.each([
    ['application/json', true, false],
    ['Application/Problem+JSON ; charset=utf-8', true, false],
    ['application/x-ndjson', false, true],
    ['text/csv; of=a/json', false, true],
    ['image/svg+xml', false, true],
    ['application/x-www-form-urlencoded', false, true],
    ['application/json-seq', false, false],
    ['image/png', false, false],
  ])('%s is JSON: %s, other text: %s', (type, isJson, isText) => {
    expect([isJsonType(type), isTextType(type)]).toEqual([isJson, isText]);
  });
});

describe('tagOf', () => {
  it('names a built-in class of another realm', () => {
    expect(tagOf(runInNewContext('new Map()') as object)).toBe('Map');
  });
});

describe('defineField', () => {
  it('adds __proto__ as an ordinary field', () => {
    const target = {};
    defineField(target, '__proto__', { a: 1 });
    expect(JSON.stringify(target)).toBe('{"__proto__":{"a":1}}');
    expect(Object.getPrototypeOf(target)).toBe(Object.prototype);
  });
});

describe('binaryForm', () => {
  it.each([
    [new Uint16Array(2), '[Uint16Array(2)]'],
    [new ArrayBuffer(3), '[ArrayBuffer(3)]'],
    [[1], undefined],
  ])('gives the class and length of %p', (object, expected) => {
    expect(binaryForm(object)).toBe(expected);
  });
});

describe('builtInForm', () => {
  it.each<[object, unknown]>([
    [{}, undefined],
    [new Map([[1, 2]]), { $type: 'Map', entries: [[1, 2]] }],
    [new Set([1]), { $type: 'Set', entries: [1] }],
    [/a/g, '/a/g'],
    [new URLSearchParams('a=1'), 'a=1'],
    [new String('a'), 'a'],
    [new Number(1), 1],
    [new Boolean(false), false],
    [new WeakMap(), '[WeakMap]'],
    [{ [Symbol.toStringTag]: 'Mine', a: 1 }, undefined],
  ])('shows the content of %p', (object, expected) => {
    expect(builtInForm(object)).toEqual(expected);
  });
});

it('a defined field is like an assigned one', () => {
  const target = {};
  defineField(target, 'id', 1);
  expect(Object.getOwnPropertyDescriptors(target)).toEqual(
    Object.getOwnPropertyDescriptors({ id: 1 }),
  );
});
