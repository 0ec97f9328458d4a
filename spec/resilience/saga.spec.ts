import { beforeEach, expect, test } from '@jest/globals';
import { AbortedError, AsyncResult, ConflictError, Result } from 'twotrack';
import { parseResult } from 'twotrack/parse';
import { Saga, SagaError } from 'twotrack/resilience';

let undone: unknown[];
beforeEach(() => {
  undone = [];
});
const undo = async (value: unknown) => {
  await Promise.resolve();
  undone.push(value);
};
const bug = new Error('bug');
const booked = Saga.start()
  .step('seat', () => Result.ok('12A'), undo)
  .step('note', () => Result.ok('aisle'))
  .step('meal', ({ seat }) => AsyncResult.ok(`soup for ${seat}`), undo);

test('gives every value by name, undoes nothing, and can run again', async () => {
  const expected = Result.ok({ seat: '12A', note: 'aisle', meal: 'soup for 12A' });
  expect([await booked.run(), await booked.run(), undone]).toEqual([expected, expected, []]);
  expect(await Saga.start().run()).toEqual(Result.ok({}));
});

test('an error undoes the finished steps in reverse, and starts no later one', async () => {
  const taken = new ConflictError('Card in use');
  const failure = await booked
    .step('payment', () => Result.err(taken), undo)
    .step('ticket', () => AsyncResult.ok(undo('a later step ran')))
    .run()
    .unwrapErr();
  expect(undone).toEqual(['soup for 12A', '12A']);
  expect(failure).toBeInstanceOf(SagaError);
  expect(failure.error).toBe(taken);
  expect(failure.toJSON()).toEqual({
    $type: 'Fault',
    code: 'Saga',
    category: 'conflict',
    message: 'Step "payment" failed',
    step: 'payment',
    cause: taken.toJSON(),
    compensationFailures: [],
  });
});

test('a stored failure comes back whole', async () => {
  const failed = await booked
    .step('payment', () => Result.err(new ConflictError('Card in use')))
    .run();
  const { error } = parseResult(JSON.stringify(failed), { faults: [SagaError] });
  expect(SagaError.is(error) && [error.category, error.step, error.error]).toStrictEqual([
    'conflict',
    'payment',
    failed.error?.error,
  ]);
});

test('a compensation gets its value and the earlier results', async () => {
  await booked
    .step(
      'bag',
      () => Result.ok(23),
      (...given) => undo(given),
    )
    .step('payment', () => Result.err('declined'))
    .run();
  expect(undone[0]).toEqual([23, { seat: '12A', note: 'aisle', meal: 'soup for 12A' }]);
});

test('failing compensations are all reported, and stop no other', async () => {
  const failure = await booked
    .step(
      'returns',
      () => Result.ok(),
      () => AsyncResult.err('gone'),
    )
    .step(
      'succeeds',
      () => Result.ok(),
      () => Result.ok(),
    )
    .step(
      'rejects',
      () => Result.ok(),
      () => Promise.reject(bug),
    )
    .step('payment', () => Result.err('declined'))
    .run()
    .unwrapErr();
  expect(undone).toEqual(['soup for 12A', '12A']);
  expect([failure.error, failure.category]).toEqual(['declined', 'internal']);
  expect(failure.message).toBe(
    'Step "payment" failed, and "rejects", "returns" could not be undone',
  );
  expect(failure.compensationFailures).toEqual([
    { step: 'rejects', error: bug },
    { step: 'returns', error: 'gone' },
  ]);
});

test('a throw undoes the finished steps, then propagates', async () => {
  await expect(
    booked
      .step('payment', () => Promise.reject(bug))
      .run()
      .toPromise(),
  ).rejects.toBe(bug);
  expect(undone).toEqual(['soup for 12A', '12A']);
});

test('a throw beside a failed compensation rejects with both', async () => {
  const saga = booked
    .step(
      'bag',
      () => Result.ok(),
      () => Result.err('lost'),
    )
    .step('payment', () => Promise.reject(bug));
  await expect(saga.run().toPromise()).rejects.toMatchObject({
    step: 'payment',
    cause: bug,
    compensationFailures: [{ step: 'bag', error: 'lost' }],
  });
});

test('a step that gives no Result counts as a throw', async () => {
  await expect(
    booked
      .step('payment', () => 5 as never)
      .run()
      .toPromise(),
  ).rejects.toThrow('Expected a Result, got 5');
  expect(undone).toHaveLength(2);
});

test('an aborted signal starts nothing', async () => {
  const failure = await booked.run({ signal: AbortSignal.abort('closing') }).unwrapErr();
  expect([failure.step, failure.category, failure.error.cause, undone]).toEqual([
    'seat',
    'aborted',
    'closing',
    [],
  ]);
});

test.each([
  ['succeeds', () => Result.ok('paid'), ['paid', 'soup for 12A', '12A'], {}],
  ['fails', () => Result.err('cut off'), ['soup for 12A', '12A'], { stepError: 'cut off' }],
  ['rejects', () => Promise.reject(bug), ['soup for 12A', '12A'], { stepError: bug }],
])('cancelling waits for a running step that then %s', async (_name, finish, expected, meta) => {
  const controller = new AbortController();
  const pay = async (_results: object, signal: AbortSignal) => {
    controller.abort();
    await new Promise((resolve) => setTimeout(resolve, 1));
    return signal.aborted ? finish() : Result.ok('the step never saw the signal');
  };
  const { step, error } = await booked.step('payment', pay, undo).run(controller).unwrapErr();
  expect([step, AbortedError.is(error) && error.meta, undone]).toEqual(['payment', meta, expected]);
});

test('any text names a step, but only once', async () => {
  const results = await Saga.start()
    .step('__proto__', () => Result.ok({ admin: true }))
    .run()
    .unwrap();
  expect(Object.entries(results)).toEqual([['__proto__', { admin: true }]]);
  expect(() => booked.step('seat', () => Result.ok())).toThrow(
    'The saga has a step named "seat" already',
  );
});

test.each([
  ['declined', 'general'],
  [402, 'general'],
  [new Error('Socket closed'), 'internal'],
])('an error of %p, which is no fault, gives the category %s', async (error, category) => {
  const failed = await booked.step('payment', () => Result.err(error)).run();
  expect(failed.error?.category).toBe(category);
});

test('Saga.each gives the values in order, each time that it runs', async () => {
  const saga = Saga.each(new Set(['a', 'b']).values(), (item, index) =>
    Result.ok(`${item}${index}`),
  );
  expect([await saga.run(), await saga.run()]).toEqual([
    Result.ok(['a0', 'b1']),
    Result.ok(['a0', 'b1']),
  ]);
});

test('Saga.each undoes the finished items in reverse, and names the one that failed', async () => {
  const undone: unknown[] = [];
  const { error } = await Saga.each(
    [1, 2, 0, 4],
    (item) => Result.okIf(item > 0, item * 10, 'empty'),
    (...given) => undone.push(given),
  ).run();
  expect(error).toMatchObject({ step: '2', error: 'empty' });
  expect(undone).toEqual([
    [20, 2, 1],
    [10, 1, 0],
  ]);
});

test('Saga.each without a compensation has nothing that fails to be undone', async () => {
  const { error } = await Saga.each([1, 2], (item) => Result.okIf(item < 2, item, 'full')).run();
  expect(error).toMatchObject({ step: '1', error: 'full', compensationFailures: [] });
});
