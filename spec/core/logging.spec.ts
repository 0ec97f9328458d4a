import { format } from 'node:util';
import { afterEach, expect, it, jest } from '@jest/globals';
import {
  configure,
  Fault,
  NotFoundError,
  Result,
  TimeoutError,
  type FaultCategory,
  type Logger,
} from 'twotrack';
import { bug, crash, err, ok, thrownBy } from './fixtures.js';

afterEach(() => {
  configure({ logger: undefined, captureStacks: undefined });
  jest.restoreAllMocks();
});

function recordingLogger() {
  const logger = jest.fn<Logger>();
  configure({ logger });
  return logger;
}

const failures = (categories: FaultCategory[]) =>
  categories.map((category) => Result.err(new (Fault.define('Code', { category }))(category)));

it.each<[string, Result<unknown, unknown>[]]>([
  ['info', [ok(1), ok(bug)]],
  ['warn', failures(['general', 'validation', 'notFound', 'unauthorized', 'forbidden'])],
  ['warn', failures(['conflict', 'businessRule', 'rateLimit', 'aborted'])],
  ['warn', [err('no'), Result.err(404), Result.err(['no', new NotFoundError()])]],
  ['error', failures(['timeout', 'unavailable', 'upstream', 'internal'])],
  ['error', [Result.err(bug), Result.err(undefined), Result.err({ category: 'notFound' })]],
  ['error', [Result.err([new NotFoundError(), new TimeoutError()])]],
])('reports at level %s (case %#), and continues the chain', async (level, results) => {
  for (const result of results) {
    const logger = recordingLogger();
    expect(result.log('sync')).toBe(result);
    expect(await result.toAsync().log({ id: 7 })).toBe(result);
    expect(logger.mock.calls).toStrictEqual([
      [{ level, context: 'sync', result }],
      [{ level, context: { id: 7 }, result }],
    ]);
  }
});

it.each([
  ['info', ok(1), undefined, '[twotrack]  Ok { value: 1 }'],
  ['warn', err('no'), '100%s', "[twotrack] 100%s Err { error: 'no' }"],
  ['error', Result.err(null), { id: 7 }, '[twotrack] { id: 7 } Err { error: null }'],
] as const)('writes to console.%s by default', (level, result, context, line) => {
  const write = jest.spyOn(console, level).mockImplementation(() => undefined);
  result.log(context);
  expect(write.mock.calls.map((call: unknown[]) => format(...call))).toEqual([line]);
});

it('keeps the logger when another setting changes', () => {
  const logger = recordingLogger();
  configure({ captureStacks: true });
  ok(1).log();
  expect(logger.mock.calls).toStrictEqual([[{ level: 'info', context: undefined, result: ok(1) }]]);
});

it('lets a throw in the logger propagate', async () => {
  configure({ logger: crash });
  expect(thrownBy(() => ok(1).log())).toBe(bug);
  await expect(ok(1).toAsync().log().toPromise()).rejects.toBe(bug);
});
