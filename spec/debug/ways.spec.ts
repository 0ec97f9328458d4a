import { beforeEach, expect, test } from '@jest/globals';
import { AsyncResult, Fault, NotFoundError, Result } from 'twotrack';
import { Ways } from '../../lib/debug/internal.js';

let ways: Ways;
let changes: number;
beforeEach(() => {
  changes = 0;
  ways = new Ways(() => changes++);
});

const summary = () =>
  ways.flows().map(({ name, status, count, dropped }) => [name, status, count, dropped === true]);

test('Errs that went the same way are one flow, with a count', () => {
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
  const [flow, ...others] = ways.flows();
  expect(others).toEqual([]);
  expect(flow).toMatchObject({ name: 'old', source: { file: import.meta.filename } });
  expect(flow!.steps.map(({ snapshot }) => snapshot)).toEqual([undefined, 'new']);
});

test('only the latest hundred ways are kept', () => {
  for (let index = 0; index < 150; index++) void Result.err(Fault.of(`Way${index}`, 'failed'));
  const names = ways.flows().map(({ name }) => name);
  expect([names.length, names[0], names.at(-1)]).toEqual([100, 'Way50', 'Way149']);
});
