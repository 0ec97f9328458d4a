import { describe, expect, test } from '@jest/globals';
import type { Result } from 'twotrack';
import { errors, filterMap, first, values } from 'twotrack/collections';
import { bug, crash, err, none, ok, some, untyped } from '../core/fixtures.js';
import { watched } from './fixtures.js';

test('values keeps what each Ok and Some holds, nullish values included', () => {
  expect([...values([ok(0), err('a'), some(2), none, ok(null)])]).toEqual([0, 2, null]);
});

test('errors keeps what each Err holds', () => {
  expect([...errors([err('a'), ok(1), err('')])]).toEqual(['a', '']);
});

test('filterMap keeps values and plain answers, and passes the index', () => {
  const answers = [ok(1), err('a'), some(2), none, 0, null, false, undefined, ''];
  expect([...filterMap(answers, (_, index) => answers[index])]).toEqual([1, 2, 0, false, '']);
});

describe.each<[string, (items: Iterable<Result<number, string>>) => Iterable<unknown>, number]>([
  ['values', values, 1],
  ['errors', errors, 2],
  ['filterMap', (items) => filterMap(items, (item) => item), 1],
])('%s', (_, sequence, read) => {
  test('reads on demand, and closes its source when the reader stops', () => {
    const { source, state } = watched([ok(1), err('a'), ok(2), err('b')]);
    const lazy = sequence(source);
    expect(state.read).toBe(0);
    first(lazy);
    expect(state).toEqual({ read, closed: true });
  });

  test('refuses what is not a sequence at the call', () => {
    expect(() => sequence(untyped(undefined))).toThrow('Expected an iterable, got undefined');
  });
});

test('an item of the wrong kind is named, not skipped', () => {
  expect(() => [...values([untyped(1)])]).toThrow('Expected a Result or a Maybe, got 1');
  expect(() => [...values([untyped(ok(1).toAsync())])]).toThrow('got AsyncResult');
  expect(() => [...errors([untyped(none)])]).toThrow('Expected a Result, got Maybe');
});

test('filterMap refuses an async function', () => {
  const load = untyped(() => ok(1).toAsync());
  expect(() => [...filterMap([1], load)]).toThrow('The function is async');
});

test('filterMap passes a throw on, and closes its source', () => {
  const { source, state } = watched([1, 2]);
  expect(() => [...filterMap(source, crash)]).toThrow(bug);
  expect(state).toEqual({ read: 1, closed: true });
});
