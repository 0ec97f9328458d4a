import assert from 'node:assert';
import { describe, expect, it } from '@jest/globals';
import { AsyncMaybe, AsyncResult, ConflictError, NotFoundError, Result } from 'twotrack';
import { err, none, ok, some } from './fixtures.js';

/** Each call gives fresh values that all differ from one another. */
const samples = (): unknown[] => [
  ...[1, 2, '1', [1], { id: 1 }, { id: 2 }, new Date(0), new Date(1), ok(1), ok(2), err('no')]
    .concat([new Set([1]), new Set([2]), new Map([[1, 1]]), new Map([[1, 2]])] as never[])
    .concat([{ tags: new Set([1]) }, { tags: new Set([2]) }] as never[])
    .concat([new NotFoundError('one'), new NotFoundError('two')] as never[])
    .flatMap((payload) => [ok(payload), Result.err(payload), some(payload)]),
  ...[null, undefined].flatMap((payload) => [ok(payload), Result.err(payload)]),
  none,
];

describe.each<[string, (left: unknown, right: unknown, equal: boolean) => void]>([
  [
    'toEqual',
    (left, right, equal) => {
      (equal ? expect(left) : expect(left).not).toEqual(right);
    },
  ],
  [
    'toStrictEqual',
    (left, right, equal) => {
      (equal ? expect(left) : expect(left).not).toStrictEqual(right);
    },
  ],
  [
    'assert.deepStrictEqual',
    (left, right, equal) => {
      if (equal) assert.deepStrictEqual(left, right);
      else assert.notDeepStrictEqual(left, right);
    },
  ],
])('%s', (_name, compare) => {
  it('finds equal outcomes equal', () => {
    const twins = samples();
    for (const [index, sample] of samples().entries()) compare(sample, twins[index], true);
  });

  it('tells different outcomes apart', () => {
    const all = samples();
    for (const left of all) {
      for (const right of all) if (left !== right) compare(left, right, false);
    }
  });
});

it('lets assert.deepStrictEqual tell faults with one message apart', () => {
  const fault = new NotFoundError('same');
  for (const other of [new ConflictError('same'), fault.withMeta({ id: 1 }), fault.causedBy(1)]) {
    assert.notDeepStrictEqual(Result.err(fault), Result.err(other));
  }
});

it.each<[string, Iterable<unknown>]>([
  ['an Ok', ok(1)],
  ['an Err', err('no')],
  ['a Some', some(1)],
  ['None', none],
  ['an AsyncResult', AsyncResult.err('no')],
  ['an AsyncMaybe', AsyncMaybe.some(1)],
])('ends when %s is spread', (_name, outcome) => {
  // Destructuring first fails on an endless iterator, where spreading would hang.
  const [, second] = outcome;
  expect(second).toBeUndefined();
  expect([...outcome]).toHaveLength(1);
});

it.each<[string, Iterable<unknown>]>([
  ['an Ok', ok(1)],
  ['an Err', err('no')],
  ['None', none],
  ['an AsyncResult', AsyncResult.err('no')],
])('refuses to be the empty list that React would make of %s', (_name, outcome) => {
  const serialise = () => Array.from(outcome[Symbol.iterator]() as IterableIterator<unknown>);
  expect(serialise).toThrow(TypeError);
  expect(serialise).toThrow('toPlain');
});
