import { describe, expect, it } from '@jest/globals';
import { concatenate } from '../../lib/support/bytes.js';
import { encodingOf } from '../../lib/support/encoding.js';
import { isRecord } from '../../lib/support/is-record.js';
import { plural } from '../../lib/support/plural.js';
import { withoutUndefined } from '../../lib/support/without-undefined.js';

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

describe('concatenate', () => {
  it('joins chunks in order', () => {
    const chunks = [[1, 2], [], [3], [4, 5]].map((bytes) => Uint8Array.from(bytes));
    expect([...concatenate(chunks)]).toEqual([1, 2, 3, 4, 5]);
  });

  it('does not copy a lone one', () => {
    const chunk = Uint8Array.of(1);
    expect(concatenate([chunk])).toBe(chunk);
  });
});

it('plural keeps the singular for one alone', () => {
  expect([0, 1, 2].map((count) => plural(count, 'file'))).toEqual(['0 files', '1 file', '2 files']);
});
