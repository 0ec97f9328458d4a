// What the other entry points borrow from the core.
import { describe, expect, it } from '@jest/globals';
import { AsyncResult } from 'twotrack';
import { encodingOf } from '../../lib/core/encoding.js';
import { isRecord } from '../../lib/core/is-record.js';
import { refusePromise } from '../../lib/core/refuse-promise.js';
import { withoutUndefined } from '../../lib/core/without-undefined.js';
import { later, ok, reject } from './fixtures.js';

describe('encodingOf', () => {
  it.each(['{}', '\uFEFF{}', '\uFEFF名: 1'])('tells the encoding of %j', (text) => {
    const littleEndian = Buffer.from(text, 'utf16le');
    const files = [Buffer.from(text), littleEndian, Buffer.from(littleEndian).swap16()];
    expect(files.map(encodingOf)).toEqual(['UTF-8', 'UTF-16LE', 'UTF-16BE']);
  });

  it.each([[[]], [[0x31]], [[0xfe, 0x31]], [[0xff, 0x31]], [[0x31, 0xfe]], [[0x31, 0xff]]])(
    'takes %j, which has no whole mark, for UTF-8',
    (bytes) => {
      expect(encodingOf(Uint8Array.from(bytes))).toBe('UTF-8');
    },
  );
});

describe('refusePromise', () => {
  const refuse = (value: unknown) => refusePromise(value, 'The check', 'await it first');

  it('passes on what is no promise', () => {
    for (const value of [0, null, ok(1), { then: 'later' }]) expect(refuse(value)).toBe(value);
  });

  it('says what gave a promise, and what to do', () => {
    for (const promise of [later(1), reject(), AsyncResult.ok(1)]) {
      expect(() => refuse(promise)).toThrow(new TypeError('The check is async: await it first'));
    }
  });
});

describe('withoutUndefined', () => {
  it('lets a default stand for undefined, and for no other value', () => {
    const defaults = { absent: 'default', empty: 'default', zero: 'default' };
    const given = Object.freeze({ absent: undefined, empty: null, zero: 0 });
    expect({ ...defaults, ...withoutUndefined(given) }).toStrictEqual({
      absent: 'default',
      empty: null,
      zero: 0,
    });
  });
});

describe('isRecord', () => {
  it.each<[unknown, boolean]>([
    [{}, true],
    [Object.create(null), true],
    [[], false],
    [null, false],
    ['text', false],
  ])('judges %j', (value, expected) => {
    expect(isRecord(value)).toBe(expected);
  });
});
