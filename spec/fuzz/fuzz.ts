import { expect, test } from '@jest/globals';
import fc from 'fast-check';

const { FUZZ_SEED = '1', FUZZ_SECONDS } = process.env;

/** The least share of the runs for each outcome. Below it, the generator has lost its aim. */
const LEAST_SHARE = 0.05;

interface Property<Input, Outcome extends string> {
  readonly inputs: fc.Arbitrary<Input>;
  /** How many runs `npm test` makes. */
  readonly runs: number;
  readonly outcomes: readonly Outcome[];
  /** Asserts the property, and tells which way the input went. */
  readonly check: (input: Input) => NoInfer<Outcome> | Promise<NoInfer<Outcome>>;
}

/** Tests a property, and that its inputs reach each of its outcomes. */
export function fuzz<Input, const Outcome extends string>(
  name: string,
  { inputs, runs, outcomes, check }: Property<Input, Outcome>,
): void {
  test(name, async () => {
    const counts = new Map(outcomes.map((outcome) => [outcome, 0]));
    const property = fc.asyncProperty(inputs, async (input) => {
      const outcome = await check(input);
      counts.set(outcome, counts.get(outcome)! + 1);
    });
    const length = FUZZ_SECONDS
      ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: Number(FUZZ_SECONDS) * 1000 }
      : { numRuns: runs };
    await fc.assert(property, { seed: Number(FUZZ_SEED), ...length });

    const total = [...counts.values()].reduce((sum, count) => sum + count);
    const tally = [...counts].map(([outcome, count]) => `${count} ${outcome}`).join(', ');
    if (FUZZ_SECONDS) process.stdout.write(`${name}: ${total} runs (${tally})\n`);
    expect([...counts].filter(([, count]) => count < total * LEAST_SHARE)).toEqual([]);
  });
}
