// What a chain shares with native `then`, and would lose if its steps ran from one promise.
import { AsyncLocalStorage } from 'node:async_hooks';
import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { AsyncMaybe, AsyncResult, Maybe, Result } from 'twotrack';
import { idle, later } from '../fixtures.js';

interface Chain {
  map(callback: () => unknown): Chain;
  andThen(callback: () => unknown): Chain;
}

const native = (promise: Promise<unknown>): Chain => ({
  map: (callback) => native(promise.then(callback)),
  andThen: (callback) => native(promise.then(callback)),
});

/** Each step hangs on the start or on an earlier step, so that chains branch and overlap. */
const plans = fc.array(
  fc.record({ parent: fc.nat(), kind: fc.constantFrom('map', 'andThen', 'andThenLater') }),
  { maxLength: 12 },
);

it.each([
  ['AsyncResult', () => AsyncResult.ok(1), Result.ok(1)],
  ['AsyncMaybe', () => AsyncMaybe.some(1), Maybe.some(1)],
])('%s calls back in the order of native promises', async (_name, start, success) => {
  await fc.assert(
    fc.asyncProperty(plans, async (plan) => {
      const orderFrom = async (begin: () => Chain, pending: () => unknown) => {
        const order: number[] = [];
        const chains = [begin()];
        for (const [index, { parent, kind }] of plan.entries()) {
          const method = kind === 'map' ? 'map' : 'andThen';
          const next = chains[parent % chains.length]![method](() => {
            order.push(index);
            return kind === 'andThenLater' ? pending() : success;
          });
          chains.push(next);
        }
        await idle();
        return order;
      };
      const promised = () => Promise.resolve(success);
      const expected = await orderFrom(() => native(promised()), promised);
      expect(expected).toHaveLength(plan.length);
      expect(await orderFrom(start, start)).toEqual(expected);
    }),
    { seed: 9, numRuns: 100 },
  );
});

it('runs each step in the AsyncLocalStorage context where that step was added', async () => {
  const storage = new AsyncLocalStorage<string>();
  const note = (seen: unknown[]) => [...seen, storage.getStore()];
  const first = storage.run('first', () => AsyncResult.ok(later([])).map(note));
  const second = storage.run('second', () => first.map(note));
  const result = await second.map(note);
  storage.disable();
  expect(result.value).toEqual(['first', 'second', undefined]);
});

it.each([
  ['an AsyncResult', AsyncResult.ok(1)],
  ['an AsyncMaybe', AsyncMaybe.some(1)],
])('waits no longer for %s than for a native promise', async (_name, answer) => {
  const order: string[] = [];
  const waitFor = (name: string, pending: PromiseLike<unknown>) =>
    AsyncResult.ok()
      .tap(() => pending)
      .tap(() => order.push(name));
  await AsyncResult.all([waitFor('ours', answer), waitFor('native', answer.toPromise())]);
  expect(order).toEqual(['ours', 'native']);
});
