import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { AsyncResult, Result } from 'twotrack';
import { observeFlows } from '../../lib/debug/flows/tracer.js';
import { binary, run } from '../support/run.js';

type Chain = Record<string, (...args: unknown[]) => unknown>;

/** How a callback answers. */
const ANSWERS: Record<string, (input: unknown) => unknown> = {
  ok: (input) => Result.ok([input]),
  err: () => Result.err('no'),
  throws: () => {
    throw new Error('bug');
  },
  promise: (input) => Promise.resolve(Result.ok([input])),
  rejects: () => Promise.reject(new Error('late bug')),
  async: () => AsyncResult.err('later'),
  child: (input) => Result.ok(input).trace('child').map(String),
  generator: (input) =>
    AsyncResult.gen('child', async function* () {
      return [yield* await AsyncResult.ok(input), yield* Result.ok(1)];
    }),
};
const ALWAYS = [
  'map',
  'mapErr',
  'mapTry',
  'tap',
  'tapErr',
  'finally',
  'ensure',
  'andThen',
  'orElse',
  'check',
];
const CROSSING = ['toAsync', 'mapAsync', 'andThenAsync', 'orElseAsync'];
const SYNC_ANSWERS = ['ok', 'err', 'throws', 'child'];

const step = fc.tuple(
  fc.constantFrom(...ALWAYS, ...CROSSING),
  fc.constantFrom(...Object.keys(ANSWERS)),
);
const pipeline = fc.record({
  startsOk: fc.boolean(),
  steps: fc.array(step, { maxLength: 8 }),
  leave: fc.constantFrom('match', 'unwrap', 'unwrapOrElse', 'pipe'),
});
type Pipeline = typeof pipeline extends fc.Arbitrary<infer T> ? T : never;

/** Everything that can be observed: each callback with its input and its microtask, and the outcome. */
async function observe({ startsOk, steps, leave }: Pipeline) {
  const events: unknown[] = [];
  let tick = 0;
  const clock = (async () => {
    for (; tick < 150; tick++) await Promise.resolve();
  })();
  try {
    let chain = Result.okIf(startsOk, 0, 'start').trace('flow') as unknown as Chain;
    for (const [method, answer] of steps) {
      const isAsync = chain instanceof AsyncResult || CROSSING.includes(method);
      if (!(method in chain) || (!isAsync && !SYNC_ANSWERS.includes(answer))) continue;
      chain = chain[method]!(
        (input: unknown) => {
          events.push([method, input, tick]);
          return ANSWERS[answer]!(input);
        },
        ...(method === 'ensure' ? ['refused'] : []),
      ) as Chain;
    }
    events.push(
      await chain[leave]!(
        (last: unknown) => last,
        (error: unknown) => ({ error }),
      ),
      tick,
    );
  } catch (thrown) {
    events.push(String(thrown), tick);
  }
  await clock;
  return JSON.stringify(events);
}

test('traced and untraced pipelines call back in the same microtasks, and end alike', async () => {
  let recordedSteps = 0;
  const ignore = () => undefined;
  const startStep = () => ({
    end: () => {
      recordedSteps++;
    },
  });
  const agree = async (given: Pipeline) => {
    const untraced = await observe(given);
    const stop = observeFlows({ startFlow: () => ({ origin: ignore, update: ignore, startStep }) });
    expect(await observe(given).finally(stop)).toBe(untraced);
  };
  await fc.assert(fc.asyncProperty(pipeline, agree), { seed: 7, numRuns: 400 });
  expect(recordedSteps).toBeGreaterThan(800);
});

test('a rejection that nobody handles is still reported, once', async () => {
  const program = `
    import { AsyncResult } from './lib/index.ts';
    import { observeFlows } from './lib/debug/flows/tracer.ts';
    observeFlows({ startFlow: () => ({ origin() {}, update() {}, startStep: () => ({ end() {} }) }) });
    process.on('unhandledRejection', (reason) => console.log(reason));
    AsyncResult.from(Promise.reject('origin')).trace('a');
    AsyncResult.ok(1).trace('a').map(() => Promise.reject('step')).map(String);
    AsyncResult.gen('a', function* () { yield* AsyncResult.from(Promise.reject('generator')); });
    AsyncResult.ok(1).trace('a').map(() => Promise.reject('handled')).then(undefined, () => {});`;
  const { stdout } = await run(binary('tsx'), ['--eval', program]);
  expect(stdout.trim().split('\n').sort()).toEqual(['generator', 'origin', 'step']);
});
