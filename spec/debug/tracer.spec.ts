import { AsyncLocalStorage } from 'node:async_hooks';
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { AsyncResult, Result } from 'twotrack';
import type { FlowStart, StepStart } from '../../lib/debug/flows/observer.js';
import { observeFlows } from '../../lib/debug/flows/tracer.js';

interface Seen extends FlowStart {
  status?: string;
  origin?: unknown;
  steps: string[];
  starts: StepStart[];
}
let flows: Seen[];
let stop: () => void;

beforeEach(() => {
  flows = [];
  stop = observeFlows({
    startFlow(start) {
      const flow: Seen = { ...start, steps: [], starts: [] };
      flows.push(flow);
      return {
        origin: ({ payload }) => {
          flow.origin = payload;
        },
        update: (status) => {
          flow.status = status;
        },
        startStep(step) {
          flow.starts.push(step);
          return {
            end: ({ track, payload }) => {
              flow.steps.push(
                `${step.operation} ${track}${track === 'skipped' ? '' : ` ${String(payload)}`}`,
              );
            },
          };
        },
      };
    },
  });
});
afterEach(() => {
  stop();
});

const double = (one: number) => one * 2;
const refuse = () => Result.err('no');
const bug = new Error('bug');
const explode = (): never => {
  throw bug;
};
const summary = () => flows.map(({ name, status, steps }) => [name, status, ...steps]);

test('while nothing records, trace gives its receiver', () => {
  stop();
  const [now, later] = [Result.ok(1), AsyncResult.ok(1)];
  expect(now.trace('a')).toBe(now);
  expect(later.trace('a')).toBe(later);
  expect(
    Result.gen('a', function* () {
      return yield* now;
    }),
  ).toEqual(now);
  expect(flows).toEqual([]);
});

test('a variant compares, prints and clones like its plain twin', () => {
  const traced = Result.ok(1).trace('a').map(double);
  deepStrictEqual(traced, Result.ok(2));
  expect(traced).toStrictEqual(Result.ok(2));
  expect([
    inspect(traced),
    JSON.stringify(traced),
    Object.entries(structuredClone(traced)),
  ]).toEqual(['Ok { value: 2 }', '{"ok":2}', [['value', 2]]]);
});

test('a flow that untyped code names with no text is unnamed', () => {
  Result.ok(1).trace(7 as never);
  expect(flows.map(({ name }) => name)).toEqual(['unnamed']);
});

test('zip is shown with the function that joins', () => {
  const add = (one: number, other: number) => one + other;
  Result.ok(1).trace('a').zip(Result.ok(2), add);
  expect(flows).toMatchObject([{ steps: ['zip ok 3'], starts: [{ callback: 'add' }] }]);
});

describe.each([
  ['sync', () => Result.ok(1)],
  ['async', () => AsyncResult.ok(1) as unknown as Result<number, never>],
])('a %s chain', (_kind, one) => {
  test('records each step, its track and its callback', async () => {
    await Promise.resolve(
      one()
        .trace('a')
        .map(double)
        .andThen(refuse)
        .map(double)
        .finally(String)
        .mapErr((text) => `${text}!`),
    );
    expect(summary()).toEqual([
      [
        'a',
        'failed',
        'map ok 2',
        'andThen err no',
        'map skipped',
        'finally err no',
        'mapErr err no!',
      ],
    ]);
    expect(flows[0]?.origin).toBe(1);
    expect(flows[0]?.starts.map(({ callback }) => callback)).toEqual([
      'double',
      'refuse',
      'double',
      'String',
      undefined,
    ]);
  });

  test.each<[string, (failed: Result<number, 'no'>) => unknown]>([
    ['handled', (failed) => failed.match(String, { no: String })],
    ['handled', (failed) => failed.orElse(() => Result.ok(1))],
    ['handled', (failed) => failed.recover({ no: () => Result.ok(1) })],
    ['handled', (failed) => failed.unwrapOr(0)],
    ['failed', (failed) => failed.orElse(refuse)],
    ['failed', (failed) => failed.recover({})],
    ['failed', (failed) => failed.tapErr(String)],
  ])('is %s after %s', async (status, finish) => {
    await finish(one().trace('a').andThen(refuse));
    expect(flows.map((flow) => flow.status)).toEqual([status]);
  });

  test('shows a throw, which propagates', async () => {
    await expect(Promise.resolve().then(() => one().trace('a').map(explode))).rejects.toBe(bug);
    expect(summary()).toEqual([['a', 'failed', 'map threw Error: bug']]);
  });

  test('shows both branches', async () => {
    const trunk = one().trace('a').map(double);
    await Promise.all([Promise.resolve(trunk.andThen(refuse)), Promise.resolve(trunk.map(double))]);
    expect(flows[0]?.starts.map(({ id, after }) => [id, after])).toEqual([
      [1, 0],
      [2, 1],
      [3, 1],
    ]);
    expect(flows[0]?.status).toBe('failed');
  });

  test('makes a flow started in a step its child, and goes on itself', async () => {
    await Promise.resolve(
      one()
        .trace('outer')
        .map(double)
        .andThen((two) => Result.ok(two).trace('inner').map(double))
        .map(double),
    );
    expect(summary()).toEqual([
      ['outer', 'success', 'map ok 2', 'andThen ok 4', 'map ok 8'],
      ['inner', 'success', 'map ok 4'],
    ]);
    expect(flows.map(({ parent }) => parent)).toEqual([undefined, { flow: flows[0]?.id, step: 2 }]);
  });
});

test('a flow crosses from sync to async and back, and is active meanwhile', async () => {
  const pending = Result.ok(1)
    .trace('a')
    .orElseAsync(refuse)
    .map(double)
    .pipe((same) => same);
  expect(flows[0]?.status).toBe('active');
  await (await pending).mapAsync((two) => Promise.resolve(two + 1));
  expect(summary()).toEqual([['a', 'success', 'orElseAsync skipped', 'map ok 2', 'mapAsync ok 3']]);
});

test('steps after a rejection are skipped, and the flow ends', async () => {
  await expect(
    AsyncResult.ok(1)
      .trace('a')
      .map(() => Promise.reject(bug))
      .map(double)
      .unwrap(),
  ).rejects.toBe(bug);
  expect(summary()).toEqual([
    ['a', 'failed', 'map threw Error: bug', 'map skipped', 'unwrap skipped'],
  ]);
});

test('concurrent flows never mix, and each keeps its context', async () => {
  const storage = new AsyncLocalStorage<number>();
  const run = (id: number) =>
    storage.run(id, () =>
      AsyncResult.ok(id)
        .trace(`outer ${id}`)
        .andThen(async () => {
          await new Promise((resolve) => setTimeout(resolve, 3 - id));
          return AsyncResult.ok(storage.getStore()).trace(`inner ${id}`);
        })
        .toPromise(),
    );
  expect(await Promise.all([run(1), run(2)])).toEqual([Result.ok(1), Result.ok(2)]);
  const nameOf = (id?: number) => flows.find((flow) => flow.id === id)?.name;
  expect(
    flows.map(({ name, parent, status }) => [name, nameOf(parent?.flow), status]).sort(),
  ).toEqual([
    ['inner 1', 'outer 1', 'success'],
    ['inner 2', 'outer 2', 'success'],
    ['outer 1', undefined, 'success'],
    ['outer 2', undefined, 'success'],
  ]);
});

describe('named generators', () => {
  const unnamed = Result.fn(function* () {
    return (yield* Result.ok(1)) + (yield* Result.ok(2));
  });

  test('record their own yield*, and go on in the chain', () => {
    const named = Result.fn('a', function* (last: number) {
      yield* unnamed();
      yield* Result.ok(last).trace('child');
      return yield* refuse();
    });
    expect(named(4).unwrapOr(0)).toBe(0);
    expect(summary()).toEqual([
      ['a', 'handled', 'yield* ok 3', 'yield* ok 4', 'yield* err no', 'unwrapOr err no'],
      ['child', 'success'],
    ]);
    expect(flows[1]?.parent).toEqual({ flow: flows[0]?.id, step: 2 });
  });

  test('show a returned error and a throw', async () => {
    await AsyncResult.gen('returns', function* () {
      yield* unnamed();
      return AsyncResult.err('no');
    });
    expect(() =>
      Result.gen('throws', function* () {
        yield* unnamed();
        explode();
      }),
    ).toThrow(bug);
    expect(summary()).toEqual([
      ['returns', 'failed', 'yield* ok 3', 'return err no'],
      ['throws', 'failed', 'yield* ok 3', 'return threw Error: bug'],
    ]);
  });

  test('wait, also past an await, before the chain that hangs on them', async () => {
    await AsyncResult.gen('a', async function* () {
      const one = yield* AsyncResult.ok(1);
      await new Promise((resolve) => setTimeout(resolve));
      return one + (yield* unnamed());
    }).map(double);
    expect(summary()).toEqual([['a', 'success', 'yield* ok 1', 'yield* ok 3', 'map ok 8']]);
    expect(flows[0]?.starts.map(({ after }) => after)).toEqual([0, 1, 2]);
  });
});

test("each flow and step has the caller's file and line", async () => {
  const first = Result.ok(1).trace('start here');
  await first.toAsync().map(Math.abs); // step here
  await AsyncResult.gen('generator here', async function* () {
    yield* await AsyncResult.ok(1); // yield here
  });
  const places = flows.flatMap(({ source, starts }) => [
    source,
    ...starts.map((step) => step.source),
  ]);
  const lines = places.map(
    (place) => readFileSync(place!.file, 'utf8').split('\n')[place!.line - 1],
  );
  expect(lines.map((line) => /(\w+) here/.exec(line!)?.[1])).toEqual([
    'start',
    'step',
    'generator',
    'yield',
  ]);
});

test('an observer that throws changes nothing', () => {
  const stopBroken = observeFlows({
    startFlow: () => ({ origin: explode, update: explode, startStep: () => ({ end: explode }) }),
  });
  expect(Result.ok(1).trace('a').map(double)).toEqual(Result.ok(2));
  stopBroken();
  expect(summary()).toEqual([['a', 'success', 'map ok 2']]);
});
