import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { Maybe, Result } from 'twotrack';
import { startRecording, type Recorder } from 'twotrack/debug';
import { Operation } from 'twotrack/operation';
import { retry, Saga, transaction } from 'twotrack/resilience';

let recorder: Recorder;
beforeEach(() => void (recorder = startRecording()));
afterEach(() => {
  recorder.stop();
});

const told = () =>
  recorder.flows.map(
    ({ name, status, steps }) =>
      `${name} ${status}: ${steps.map(({ operation, callback, track }) => [operation, callback, track].filter(Boolean).join(' ')).join(', ')}`,
  );
const start = () => Result.ok(1).trace('x');

test('a flow goes on through a Maybe, sync or async', async () => {
  expect(
    start()
      .toMaybe()
      .filter(() => false)
      .okOr('small'),
  ).toEqual(Result.err('small'));
  expect(
    await start()
      .toAsync()
      .toMaybe()
      .filter(() => false)
      .okOr('small'),
  ).toEqual(Result.err('small'));
  expect(told()).toEqual(Array(2).fill('x failed: toMaybe ok, filter err, okOr err'));
  expect(start().errToMaybe()).toEqual(Maybe.none());
});

test('a flow goes on through an Operation, sync or async', async () => {
  const checked = Operation.from(start())
    .failureIf(true, 'a')
    .map((one) => one);
  expect(checked).toEqual(Operation.fail('a'));
  expect(checked.toResult().unwrapOr(0)).toBe(0);
  expect(await Operation.from(start()).toAsync().withError('a').toResult()).toEqual(
    Result.err(['a']),
  );
  expect(told()).toEqual([
    'x handled: failureIf err, map skipped, toResult err, unwrapOr err',
    'x failed: withError err, toResult err',
  ]);
});

test('the attempts of a retry are steps of a flow under the step that retries', async () => {
  await retry(() => Result.ok());
  await start().andThenAsync(() =>
    retry(({ attempt }) => Result.okIf(attempt > 1, 1, 'busy'), { baseDelay: 0 }),
  );
  expect(told()).toEqual([
    'x success: andThenAsync ok',
    'retry success: attempt 1 err, attempt 2 ok',
  ]);
  expect(recorder.flows[1]?.parent?.flow).toBe(recorder.flows[0]?.id);
});

test("a saga's steps are placed where they were added", async () => {
  const saga = Saga.start()
    .step('seat', () => Result.ok())
    .step('pay', () => Result.err('declined'));
  await saga.run();
  const { source, steps } = recorder.flows[0]!;
  expect(steps.map((step) => step.source!.line - source!.line)).toEqual([-1, -2]);
});

test('compensations and a rollback are steps too', async () => {
  await Saga.start()
    .step(
      'seat',
      () => Result.ok(),
      () => undefined,
    )
    .step('pay', () => Result.err('declined'))
    .run();
  await transaction(
    (work: (tx: object) => Promise<void>) => work({}),
    () => Result.err('no'),
  );
  expect(told()).toEqual([
    'saga failed: step pay err, compensate seat ok',
    'transaction failed: rollback err',
  ]);
});
