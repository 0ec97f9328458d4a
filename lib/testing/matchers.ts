import { recordedTrail, trailText, type Outcomes } from '../core/internal.js';
import { codeOf } from '../faults/internal.js';
import { errorEquality, opened } from './equality.js';
import type { ResultMatchers } from './matcher-types.js';
import { outcomeIn, received, told } from './received.js';

/** What Jest and Vitest both give a matcher as `this`. */
interface Runner {
  /** Absent when the matcher is used asymmetrically, as in `toEqual([expect.toBeOk()])`. */
  readonly promise?: string;
  readonly customTesters: unknown[];
  readonly equals: (actual: unknown, expected: unknown, testers: unknown[]) => boolean;
  readonly utils: {
    readonly iterableEquality: unknown;
    diff(expected: unknown, actual: unknown): string | null | undefined;
    printExpected(value: unknown): string;
    printReceived(value: unknown): string;
  };
}

/** What a matcher tells its runner. */
export interface Verdict {
  /** Whether it matched. */
  readonly pass: boolean;
  /** Why the test fails, if it does. */
  readonly message: () => string;
}

/** A matcher, as `expect.extend` takes it. */
export type Matcher = (received: unknown, ...expected: unknown[]) => Verdict;

/**
 * `toBeOk`, `toBeErr`, `toBeSome` and `toBeNone`, for Jest and Vitest.
 *
 * @example
 * ```ts
 * expect.extend(matchers);
 * ```
 */
export const matchers: Record<keyof ResultMatchers, Matcher> = {
  toBeOk(this: Runner, given, ...expected) {
    const result = subjectOf(this, given, 'Result', 'toBeOk');
    if (!result) return NO_OUTCOME;
    if (result.isErr) return refuted(() => `Expected Ok, got Err:\n${told(result)}`);
    return compared(this, 'Ok', result.value, expected);
  },

  toBeErr(this: Runner, given, ...expected) {
    const result = subjectOf(this, given, 'Result', 'toBeErr');
    if (!result) return NO_OUTCOME;
    if (result.isOk)
      return refuted(() => `Expected Err, got Ok: ${this.utils.printReceived(result.value)}`);
    const { error } = result;
    const [wanted] = expected;
    const sort = (pass: boolean, what: string): Verdict => ({
      pass,
      message: () => `Expected ${pass ? 'no' : 'an'} Err${what}, got:\n${told(result)}`,
    });

    if (expected.length === 0) return sort(true, '');
    if (typeof wanted === 'function')
      return sort(error instanceof wanted, ` of the class ${wanted.name}`);
    if (typeof wanted === 'string' || typeof wanted === 'number') {
      return sort(codeOf(error) === wanted, ` with the code ${this.utils.printExpected(wanted)}`);
    }
    const { pass, message } = compared(this, 'Err', error, expected);
    return { pass, message: () => message() + trailText(recordedTrail(result)) };
  },

  toBeSome(this: Runner, given, ...expected) {
    const maybe = subjectOf(this, given, 'Maybe', 'toBeSome');
    if (!maybe) return NO_OUTCOME;
    return maybe.isNone
      ? refuted(() => 'Expected Some, got None')
      : compared(this, 'Some', maybe.value, expected);
  },

  toBeNone(this: Runner, given) {
    const maybe = subjectOf(this, given, 'Maybe', 'toBeNone');
    if (!maybe) return NO_OUTCOME;
    const { isNone, value } = maybe;
    return {
      pass: isNone,
      message: () =>
        isNone
          ? 'Expected no None, got None'
          : `Expected None, got Some: ${this.utils.printReceived(value)}`,
    };
  },
};

const NO_OUTCOME: Verdict = { pass: false, message: () => 'It is no Result or Maybe' };

/** Used asymmetrically, a matcher is tried on any value, and only says no. */
function subjectOf<Kind extends keyof Outcomes>(
  runner: Runner,
  given: unknown,
  kind: Kind,
  name: string,
): Outcomes[Kind] | undefined {
  return runner.promise === undefined ? outcomeIn(given, kind) : received(given, kind, name);
}

function refuted(message: () => string): Verdict {
  return { pass: false, message };
}

/** Compares as `toEqual` does; without an expected value, any passes. */
function compared(runner: Runner, variant: string, actual: unknown, expected: unknown[]): Verdict {
  const { utils, customTesters, equals } = runner;
  const [wanted] = expected;
  if (
    expected.length === 0 ||
    equals(actual, wanted, [...customTesters, errorEquality(equals), utils.iterableEquality])
  ) {
    return {
      pass: true,
      message: () => `Expected no ${variant} like this one: ${utils.printReceived(actual)}`,
    };
  }
  return refuted(() => {
    const isComparable = typeof actual === typeof wanted && actual !== null && wanted !== null;
    const plain = `Expected: ${utils.printExpected(wanted)}\nReceived: ${utils.printReceived(actual)}`;
    return `The ${variant} holds something else.\n\n${(isComparable ? utils.diff(opened(wanted), opened(actual)) : undefined) ?? plain}`;
  });
}
