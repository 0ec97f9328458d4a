// What the core tells the recorder of trails. The real one is tested in spec/debug, in other processes.
import { afterEach, expect, it, jest } from '@jest/globals';
import { AsyncResult, configure, Result, type Logger, type TrailStep } from 'twotrack';
import { tracing } from '../../lib/core/tracer.js';
import { sentTrail, trailText, type Trails } from '../../lib/core/trails.js';
import { err, ok } from './fixtures.js';

/** Installs a recorder, as `recordTrails` does, to which every outcome has these steps. */
function record(steps: TrailStep[] = []) {
  const trails = {
    made: jest.fn<Trails['made']>(),
    passed: jest.fn<Trails['passed']>(),
    begun: jest.fn<Trails['begun']>(),
    yielded: jest.fn<Trails['yielded']>(),
    sent: jest.fn<NonNullable<Trails['sent']>>(),
    share: jest.fn<Trails['share']>(),
    stepsOf: () => steps,
  };
  tracing.trails = trails;
  return trails;
}

afterEach(() => {
  tracing.trails = undefined;
  configure({ logger: undefined });
});

const [first, second] = [err('first'), err('second')];
function* failing() {
  return yield* first;
}

it.each<[string, () => object, object | undefined]>([
  ['all', () => Result.all([ok(1), first, second]), undefined],
  ['traverse', () => Result.traverse([ok(1), first, second], (result) => result), undefined],
  ['any', () => Result.any([first, second]), first],
  ['collect', () => Result.collect([ok(1), first, second]), first],
  ['gen', () => Result.gen(failing), undefined],
  ['gen', () => AsyncResult.gen(failing), undefined],
])(
  '%s tells of the Err that it gives, and of the one replaced (%#)',
  async (name, run, replaced) => {
    const { passed } = record();
    const result = await Promise.resolve(run());
    expect(passed.mock.calls).toEqual([[result, name, replaced]]);
  },
);

it('tells of a new Err, a new async chain and a yield*', () => {
  const { made, begun, yielded } = record();
  const failure = Result.err('new');
  const pending = AsyncResult.from(Promise.resolve(first));
  Result.gen(failing);
  expect([made, begun, yielded].map(({ mock }) => mock.calls)).toEqual([
    [[failure]],
    [[pending, false]],
    [[first]],
  ]);
});

const trail = [
  { operation: 'err', file: 'stock.ts', line: 3, function: 'reserve' },
  { operation: 'andThen', file: 'main.ts', line: 9 },
];

it.each([
  [trail, { trail }],
  [[], {}],
])('a log entry has a trail only if that has steps (%#)', (steps, expected) => {
  const logger = jest.fn<Logger>();
  configure({ logger });
  record(steps);
  first.log();
  expect(logger.mock.calls).toEqual([[{ level: 'warn', result: first, ...expected }]]);
});

it('tells of an outcome that is sent, and returns its trail', () => {
  expect(sentTrail(first)).toBeUndefined();
  const { sent } = record(trail);
  expect([sentTrail(first), sent.mock.calls]).toEqual([trail, [[first]]]);
});

it('a copy of the package that loads during a recording announces its Oks', async () => {
  const loaded = jest.fn<NonNullable<Trails['loaded']>>();
  tracing.trails = { ...record(), loaded };
  await jest.isolateModulesAsync(async () => {
    const copy = await import('../../lib/core/index.js');
    expect(loaded.mock.calls).toEqual([[Reflect.getPrototypeOf(copy.Result.ok())]]);
  });
});

it('a trail is written a step to a line, and none as nothing', () => {
  expect(trailText(trail)).toBe(
    '\nTrail:\n  err        in reserve (stock.ts:3)\n  andThen    (main.ts:9)',
  );
  expect(trailText()).toBe('');
});
