import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { AsyncMaybe, AsyncResult, Maybe, Result } from 'twotrack';
import { err, none, ok, some, untyped } from './fixtures.js';

const seeded = { seed: 20_240_229, numRuns: 150 };

const numbers = fc.integer({ min: -3, max: 3 });
const results = fc.oneof(numbers.map(ok), fc.constantFrom('a', 'b').map(err<number>));
const maybes = fc.oneof(numbers.map(some), fc.constant(none));

/** The part that the four classes share. */
interface Monad {
  map(transform: (value: number) => number): Monad;
  andThen(step: (value: number) => Monad): Monad;
}

describe.each<[string, (value: number) => unknown, fc.Arbitrary<unknown>]>([
  ['Result', Result.ok, results],
  ['Maybe', Maybe.some, maybes],
  ['AsyncResult', AsyncResult.ok, results.map((result) => result.toAsync())],
  ['AsyncMaybe', AsyncMaybe.some, maybes.map((maybe) => maybe.toAsync())],
])('%s', (_kind, create, outcomes) => {
  const unit = create as (value: number) => Monad;
  const monads = outcomes as fc.Arbitrary<Monad>;
  const inputs = fc.record({
    value: numbers,
    monad: monads,
    first: fc.func<[number], number>(numbers),
    second: fc.func<[number], number>(numbers),
    step: fc.func<[number], Monad>(monads),
    nextStep: fc.func<[number], Monad>(monads),
  });
  type Inputs = typeof inputs extends fc.Arbitrary<infer Drawn> ? Drawn : never;

  it.each<[string, (inputs: Inputs) => [unknown, unknown]]>([
    ['functor identity', ({ monad }) => [monad.map((value) => value), monad]],
    [
      'functor composition',
      ({ monad, first, second }) => [
        monad.map(first).map(second),
        monad.map((value) => second(first(value))),
      ],
    ],
    ['left identity', ({ value, step }) => [unit(value).andThen(step), step(value)]],
    ['right identity', ({ monad }) => [monad.andThen(unit), monad]],
    [
      'associativity',
      ({ monad, step, nextStep }) => [
        monad.andThen(step).andThen(nextStep),
        monad.andThen((value) => step(value).andThen(nextStep)),
      ],
    ],
  ])('obeys %s', async (_law, sides) => {
    const law = fc.asyncProperty(inputs, async (drawn) => {
      const [left, right] = await Promise.all(sides(drawn));
      expect(left).toStrictEqual(right);
    });
    await fc.assert(law, seeded);
  });
});

/** A method call: a `callback` gives `argument` as its answer, an `operand` is passed as it is. */
interface Step {
  method: string;
  role: 'callback' | 'operand';
  argument: unknown;
  isAsync: boolean;
}

const steps = (role: Step['role'], methods: string[], argument: fc.Arbitrary<unknown>) =>
  fc.record({
    method: fc.constantFrom(...methods),
    role: fc.constant(role),
    argument,
    isAsync: fc.boolean(),
  });

/** Runs a pipeline, and gives its outcome with every call that its callbacks received. */
async function run(first: unknown, pipeline: Step[], mayAwait: boolean) {
  const calls: unknown[] = [];
  const outcome = pipeline.reduce((current, { method, role, argument, isAsync }) => {
    const answer = mayAwait && isAsync ? Promise.resolve(argument) : argument;
    const callback = (...received: unknown[]) => {
      calls.push([method, received]);
      return answer;
    };
    const methods: Record<string, (...parameters: unknown[]) => unknown> = untyped(current);
    const parameters = [role === 'callback' ? callback : answer];
    return methods[method]?.(...parameters, ...(method === 'ensure' ? ['refused'] : []));
  }, first);
  return { outcome: await outcome, calls };
}

it.each<[string, fc.Arbitrary<unknown>, (first: never) => unknown, fc.Arbitrary<Step>]>([
  [
    'Result',
    results,
    AsyncResult.from,
    fc.oneof(
      steps('callback', ['map', 'mapErr', 'mapTry', 'tap', 'tapErr', 'finally'], numbers),
      steps('callback', ['andThen', 'orElse', 'check'], results),
      steps('callback', ['ensure'], fc.boolean()),
      steps('operand', ['and', 'or', 'zip'], results),
    ),
  ],
  [
    'Maybe',
    maybes,
    AsyncMaybe.from,
    fc.oneof(
      steps('callback', ['map', 'tap', 'tapNone'], fc.option(numbers)),
      steps('callback', ['andThen', 'orElse'], maybes),
      steps('callback', ['filter'], fc.boolean()),
      steps('operand', ['and', 'or', 'xor', 'zip'], maybes),
    ),
  ],
])('%s agrees with its async twin on random pipelines', async (_kind, firsts, toAsync, step) => {
  const agreement = fc.asyncProperty(firsts, fc.array(step), async (first, pipeline) => {
    const expected = await run(first, pipeline, false);
    expect(expected.outcome).toBeDefined();
    expect(await run(toAsync(untyped(first)), pipeline, true)).toStrictEqual(expected);
  });
  await fc.assert(agreement, { ...seeded, numRuns: 400 });
});

it('gives the same answer from all, traverse and gen, sync or async', async () => {
  const agreement = fc.asyncProperty(
    fc.array(results),
    fc.integer({ min: 1, max: 4 }),
    async (list, concurrency) => {
      const expected = list.find((result) => result.isErr) ?? ok(list.map(({ value }) => value));
      function* body() {
        const values: number[] = [];
        for (const result of list) values.push(yield* result);
        return values;
      }
      const answers: unknown[] = [
        Result.all(list),
        Result.traverse(list, (result) => result),
        Result.gen(body),
        await AsyncResult.all(list),
        await AsyncResult.traverse(list, (result) => result.toAsync(), { concurrency }),
        await AsyncResult.gen(body),
      ];
      for (const answer of answers) expect(answer).toStrictEqual(expected);
    },
  );
  await fc.assert(agreement, seeded);
});
