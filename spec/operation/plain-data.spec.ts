import { inspect, isDeepStrictEqual } from 'node:util';
import { describe, expect, it, jest } from '@jest/globals';
import fc from 'fast-check';
import { AsyncOperation, Operation } from 'twotrack/operation';

type Numbered = Operation<unknown, number>;

const range = (size: number) => Array.from({ length: size }, (_, index) => index);
const grow = (size: number, step: (operation: Numbered, index: number) => Numbered) =>
  range(size).reduce<Numbered>(step, Operation.start());
const sayAll = (operation: Numbered, index: number) =>
  operation.withError(index).withSuccess(`s${index}`).withProp(`k${index}`, index);

describe.each([2, 100])('an Operation of %i errors, successes and props', (size) => {
  it('equals one that says the same, however it was built or read', () => {
    const merged = Operation.merge(...range(size).map((index) => sayAll(Operation.start(), index)));
    expect(merged).toStrictEqual(grow(size, sayAll));
    expect(isDeepStrictEqual(merged.withStatus(400), grow(size, sayAll).withStatus(400))).toBe(
      true,
    );
  });

  it.each<[string, (operation: Numbered, n: number) => Numbered]>([
    ['error', (operation, n) => operation.withError(n)],
    ['success', (operation, n) => operation.withSuccess(String(n))],
    ['prop', (operation, n) => operation.withProp('key', n)],
    ['message', (operation, n) => operation.withMessage(String(n))],
    ['status', (operation, n) => operation.withStatus(n)],
  ])('differs by one %s', (_name, step) => {
    const [left, right] = [step(grow(size, sayAll), 400), step(grow(size, sayAll), 401)];
    expect(left).not.toEqual(right);
    expect(isDeepStrictEqual(left, right)).toBe(false);
    expect(() => {
      expect(left).toEqual(right);
    }).toThrow(/deep equality/);
  });

  it('prints and clones its contents', () => {
    expect(inspect(grow(size, sayAll))).toMatch(/errors: \[\s+0,\s+1[^]*message: 's1'[^]*k1: 1/);
    expect(structuredClone(grow(size, sayAll)).errors).toEqual(range(size));
  });
});

it('prints without blanks', () => {
  expect(inspect(Operation.start().withValue(1))).toBe('Operation { isOk: true, value: 1 }');
});

it('agrees with plain arrays over any branching history', () => {
  const step = fc.record({
    left: fc.nat(),
    right: fc.nat(),
    added: fc.nat(20),
    reads: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
      const history: [Numbered, number[]][] = [[Operation.start(), []]];
      for (const { left, right, added, reads } of steps) {
        const [first, firstErrors] = history[left % history.length]!;
        const [second, secondErrors] = history[right % history.length]!;
        const next = range(added).reduce<Numbered>(sayAll, first).include(second);
        const errors = [...firstErrors, ...range(added), ...secondErrors];
        if (reads) expect(next.errors).toEqual(errors);
        history.push([next, errors]);
      }
      for (const [operation, errors] of history.reverse()) {
        expect(operation.errors).toEqual(errors);
        expect(operation.successes).toEqual(errors.map((n) => ({ message: `s${n}` })));
        expect(Object.values(operation.props)).toEqual([...new Set(errors)]);
      }
    }),
    { seed: 1, numRuns: 50 },
  );
});

// Nothing is timed: at this size, quadratic work would not end.
describe('100,000 steps', () => {
  const size = 100_000;
  const one = (index: number) => sayAll(Operation.start(), index);

  it.each<[string, (operation: Numbered, index: number) => Numbered]>([
    ['additions', sayAll],
    ['merges on the right', (operation, index) => Operation.merge(operation, one(index))],
    ['merges on the left', (operation, index) => Operation.merge(one(size - 1 - index), operation)],
  ])('of %s lose nothing', (_name, step) => {
    const { errors, successes, props } = grow(size, step);
    expect(errors.every((error, index) => error === index)).toBe(true);
    expect([errors.length, successes.length, Object.keys(props).length]).toEqual([
      size,
      size,
      size,
    ]);
  });

  it('of the async twin lose nothing', async () => {
    const pending = range(size).reduce<AsyncOperation<void, number>>(
      (operation, index) => operation.failureIf(true, index),
      Operation.start().toAsync(),
    );
    expect((await pending).errors).toHaveLength(size);
  });
});

it('recognises and takes in the Operations of another copy of the package', async () => {
  await jest.isolateModulesAsync(async () => {
    const other = await import('twotrack/operation');
    const describeAll = (operation: Numbered) =>
      operation
        .withValue(1)
        .withSuccess('s')
        .withProp('a', 1)
        .withStatus(201)
        .withMessageOnSuccess('yes')
        .withMessageOnFailure('no');
    const [theirs, ours] = [describeAll(other.Operation.start()), describeAll(Operation.start())];

    expect(other.Operation).not.toBe(Operation);
    expect(
      [theirs, theirs.toAsync()].map((value) => [
        value instanceof Operation,
        value instanceof AsyncOperation,
      ]),
    ).toEqual([
      [true, false],
      [false, true],
    ]);
    expect(Operation.from(theirs)).toStrictEqual(ours);
    expect(Operation.from(theirs).withError(1)).toStrictEqual(ours.withError(1));
    expect(
      await Operation.start()
        .toAsync()
        .andThen(() => theirs.withError(1).toAsync()),
    ).toStrictEqual(ours.withError(1));
  });
});
