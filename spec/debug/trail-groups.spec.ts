import { beforeEach, expect, test } from '@jest/globals';
import { AsyncResult, Fault, NotFoundError, Result } from 'twotrack';
import { TrailGroups } from '../../lib/debug/internal.js';

let groups: TrailGroups;
let controls: { clears: number; isRecorded: (start: number) => boolean };
let changes: number;
beforeEach(() => {
  changes = 0;
  controls = { clears: 0, isRecorded: () => true };
  groups = new TrailGroups(
    100,
    () => controls,
    () => changes++,
  );
});

const summary = () =>
  groups.flows().map(({ name, status, count, dropped }) => [name, status, count, dropped === true]);

test('Errs that left the same trail are one flow, with a count', () => {
  for (let turn = 0; turn < 1500; turn++) Result.err('counted').map(String).unwrapOr(0);
  expect(summary()).toEqual([['counted', 'handled', 1500, false]]);
  expect(changes).toBeGreaterThan(1500);
});

test('an Err is dropped until something reads it, and keeps one flow', () => {
  const failed = Result.err(new NotFoundError('No order')).map(String);
  expect(summary()).toEqual([[expect.stringContaining('NotFound'), 'failed', 1, true]]);
  expect(failed.error?.message).toBe('No order');
  expect(summary()).toEqual([[expect.stringContaining('NotFound'), 'failed', 1, false]]);
});

test('an async step does not count as reading, but asking, reporting and handling do', async () => {
  await AsyncResult.err('lost').map(String);
  expect((await AsyncResult.err('asked').map(String)).isErr).toBe(true);
  await AsyncResult.err('reported').tapErr(() => undefined);
  await AsyncResult.err('handled').unwrapOr(0);
  expect(summary()).toEqual([
    ['lost', 'failed', 1, true],
    ['asked', 'failed', 1, false],
    ['reported', 'failed', 1, false],
    ['handled', 'handled', 1, false],
  ]);
});

test('a replaced error stands at the last step of the flow that the first began', () => {
  const fail = () => Result.err('old');
  const failed = fail();
  void failed.mapErr(() => 'new');
  const [flow, ...others] = groups.flows();
  expect(others).toEqual([]);
  expect(flow).toMatchObject({ name: 'old', source: { file: import.meta.filename } });
  expect(flow!.steps.map(({ snapshot }) => snapshot)).toEqual([undefined, 'new']);
});

test('only the latest hundred groups are kept', () => {
  for (let index = 0; index < 150; index++) void Result.err(Fault.of(`Way${index}`, 'failed'));
  const names = groups.flows().map(({ name }) => name);
  expect([names.length, names[0], names.at(-1)]).toEqual([100, 'Way50', 'Way149']);
});

test('errors are told apart by their tag, or else by their whole value', () => {
  const errors = [{ kind: 'a', id: 1 }, { kind: 'a', id: 2 }, { id: 1 }, { id: 2 }, ['x'], ['y']];
  for (const error of errors) void Result.err(error);
  expect(groups.flows().map(({ count }) => count)).toEqual([2, 1, 1, 1, 1]);
});

test('an Err that passes one place many times counts once, unless it was handled there', () => {
  const descend = (depth: number): Result<string, string> =>
    depth === 0 ? Result.err('deep') : descend(depth - 1).map(String);
  void descend(5);
  const cached = Result.err('cached');
  for (let turn = 0; turn < 3; turn++) cached.unwrapOr(0);
  expect(summary()).toEqual([
    ['deep', 'failed', 1, true],
    ['cached', 'handled', 3, false],
  ]);
});

test('reading the value counts as reading, and an Err still has none', () => {
  const failed = Result.err('read');
  expect([failed.value, 'value' in failed]).toEqual([undefined, false]);
  expect(summary()).toEqual([['read', 'failed', 1, false]]);
});

test('Clear forgets the groups, and a pause leaves Errs out', () => {
  void Result.err('before');
  expect(summary()).toHaveLength(1);
  controls = { clears: 1, isRecorded: () => false };
  void Result.err('paused');
  expect(summary()).toEqual([]);
});
