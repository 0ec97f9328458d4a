import { describe, expect, it } from '@jest/globals';
import { AbortedError, Fault, RateLimitError, Result, type ResultLike } from 'twotrack';
import { toResponse } from 'twotrack/http';
import { parseResult } from 'twotrack/parse';
import { Saga, SagaError } from 'twotrack/resilience';
import { bug, crash } from '../core/fixtures.js';

class Declined extends Fault.define('Declined', { category: 'businessRule', httpStatus: 402 }) {}

const declined = new Declined('The card was declined');

const purchase = (charge: () => ResultLike, release: () => unknown = () => Result.ok()) =>
  Saga.start()
    .step('seat', () => Result.ok('12A'), release)
    .step('charge', charge);

describe('a SagaError', () => {
  it("keeps its step's status, also when it was stored", async () => {
    const result = await purchase(() => Result.err(declined)).run();
    const stored = parseResult(JSON.stringify(result), { faults: [SagaError] });
    expect([toResponse(result).status, toResponse(stored).status]).toEqual([402, 402]);
  });

  it("keeps its step's Retry-After", async () => {
    const limited = new RateLimitError('Slow down', { retryAfter: 7 });
    const response = toResponse(await purchase(() => Result.err(limited)).run());
    expect([response.status, response.headers.get('retry-after')]).toEqual([429, '7']);
  });

  it("hides a step's 5xx", async () => {
    const down = Fault.of('Down', 'The secret host is down', { httpStatus: 503 });
    const result = await purchase(() => Result.err(down)).run();
    const response = toResponse(result, { onError: () => undefined });
    expect(response.status).toBe(503);
    expect(await response.text()).not.toMatch(/secret|charge/);
  });

  it('is a 500 when a compensation failed', async () => {
    const result = await purchase(() => Result.err(declined), crash).run();
    expect(toResponse(result, { onError: () => undefined }).status).toBe(500);
  });
});

describe('flatten', () => {
  const flatten = true;

  it('leaves a success as it is', async () => {
    const { value } = await purchase(() => Result.ok('paid')).run({ flatten });
    expect(value).toEqual({ seat: '12A', charge: 'paid' });
  });

  it("fails with the step's own error when everything was undone", async () => {
    let isReleased = false;
    const saga = purchase(
      () => Result.err(declined),
      () => (isReleased = true),
    );
    const result = await saga.run({ flatten });
    expect([result.error === declined, isReleased]).toEqual([true, true]);
    expect(await toResponse(result).json()).toMatchObject({ status: 402, code: 'Declined' });
  });

  it('fails with a SagaError when a compensation failed', async () => {
    const { error } = await purchase(() => Result.err(declined), crash).run({ flatten });
    expect(error).toBeInstanceOf(SagaError);
    expect(error).toMatchObject({
      cause: declined,
      compensationFailures: [{ step: 'seat', error: bug }],
    });
  });

  it('fails with an AbortedError when it is cancelled', async () => {
    const { error } = await purchase(crash).run({ flatten, signal: AbortSignal.abort() });
    expect(error).toBeInstanceOf(AbortedError);
  });

  it('rejects with what a step threw', async () => {
    await expect(purchase(crash).run({ flatten }).toPromise()).rejects.toBe(bug);
  });

  it('works on a list', async () => {
    const saga = Saga.each([1, -1], (count) => Result.okIf(count > 0, count, 'negative'));
    expect((await saga.run({ flatten })).error).toBe('negative');
  });
});

describe('many named steps', () => {
  type Results = Record<string, number>;

  it('each sees exactly the earlier results, when it runs and when it is undone', async () => {
    const count = 600;
    const ran: number[] = [];
    const undone: number[] = [];
    let saga = Saga.start() as Saga<Results, unknown>;
    for (let index = 0; index < count; index++) {
      saga = saga.step(
        `step ${index}`,
        (results) => Result.ok(ran.push(Object.keys(results).length)),
        (_value, results) => undone.push(Object.keys(results).length),
      );
    }
    const indexes = [...Array(count).keys()];

    expect(Object.values((await saga.run()).unwrap())).toEqual(indexes.map((index) => index + 1));
    expect(ran).toEqual(indexes);
    await saga.step('last', () => Result.err('no')).run();
    expect(undone).toEqual(indexes.reverse());
  });

  it('two sagas made from one do not see each other', async () => {
    const base = Saga.start().step('a', () => Result.ok(1));
    const left = base.step('b', () => Result.ok('left'));
    const right = base.step('b', () => Result.ok('right')).step('c', () => Result.ok(3));

    expect((await base.run()).value).toEqual({ a: 1 });
    expect((await left.run()).value).toEqual({ a: 1, b: 'left' });
    expect((await right.run()).value).toEqual({ a: 1, b: 'right', c: 3 });
    expect(() => base.step('a', () => Result.ok(2))).toThrow('"a" already');
  });
});
