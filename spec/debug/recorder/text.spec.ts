import { stripVTControlCharacters } from 'node:util';
import { afterEach, expect, jest, test } from '@jest/globals';
import { Result } from 'twotrack';
import type { Recorder } from 'twotrack/debug';
import { record } from './fixtures.js';
import { runScenario } from './scenario.js';

afterEach(() => {
  jest.restoreAllMocks();
});

/** The drawing without times, places and padding. */
const linesOf = (recorder: Recorder) =>
  recorder
    .toText({ color: false })
    .replace(/ +[\d.]+ m?s\b| +\S+\.ts:\d+/g, '')
    .replace(/(?<=[\w)]) {2,}/g, ' ')
    .split('\n');

const HINT = '.trace(name) records only the steps after it. Put it at the start of the chain.';

test('an empty recording says so', () => {
  expect(record().toText()).toBe('No flows recorded.');
});

test('a long step is timed in seconds', () => {
  const now = jest.spyOn(performance, 'now').mockReturnValue(0);
  const recorder = record();
  Result.ok(1)
    .trace('slow')
    .tap(() => now.mockReturnValue(1500));
  expect(recorder.toText({ color: false })).toMatch(/tap.* 1\.50 s/);
});

test('a trace at the end of a chain is told why it has no steps', async () => {
  const recorder = record();
  Result.err('no').map(String).trace('sync');
  await Result.ok(1).mapAsync(String).trace('async');
  expect(linesOf(recorder)).toEqual([
    'sync failed 0 steps',
    '    ✖  start "no"',
    `  ${HINT}`,
    '',
    'async success 0 steps',
    '  ●    start "1"',
    `  ${HINT}`,
  ]);
});

test('a first step under way, and a generator that yields nothing, get no such hint', () => {
  const recorder = record();
  void Result.ok(1)
    .trace('waiting')
    .mapAsync(() => new Promise(() => undefined));
  Result.gen('empty', function* () {
    yield* [];
  });
  expect(recorder.toText().match(/0 steps/g)).toHaveLength(2);
  expect(recorder.toText()).not.toContain(HINT);
});

test('a flow may start, fork and end on the failure track', () => {
  const recorder = record();
  const failed = Result.err('no').trace('fork');
  failed.mapErr(Boolean);
  failed.unwrapOr(0);
  expect(linesOf(recorder)).toEqual([
    'fork failed 2 steps',
    '    ✖  start "no"',
    '    ├─ branch',
    '    │    ✖  mapErr(Boolean) true',
    '    ◆  unwrapOr handled "no"',
  ]);
});

test('an orElse that fails again is drawn as an error, as on the page', () => {
  const recorder = record();
  Result.err('no')
    .trace('again')
    .orElse(() => Result.err('still no'));
  expect(linesOf(recorder).at(-1)).toBe('    ✖  orElse "still no"');
});

test('omitted steps are counted, and their children still show', () => {
  const recorder = record({ maxSteps: 1 });
  Result.ok(1)
    .trace('parent')
    .map(String)
    .andThen(() => Result.ok(2).trace('child'));
  expect(linesOf(recorder).slice(3)).toEqual([
    '  ⋮    1 more step',
    '  ⋮    child success 0 steps',
    '  ⋮      ●    start 2',
    `  ⋮      ${HINT}`,
  ]);
});

test('deep recursion shows every flow, and stays on the screen', () => {
  const recorder = record();
  const descend = (level: number): Result<number, never> =>
    level === 0
      ? Result.ok(0)
      : Result.ok(level - 1)
          .trace('level')
          .andThen(descend);
  descend(40);
  const headings = linesOf(recorder).filter((line) => line.includes('level'));
  expect(headings).toHaveLength(40);
  expect(Math.max(...headings.map((line) => line.indexOf('level')))).toBeLessThan(80);
});

test('control characters in recorded text are spelled out', () => {
  const recorder = record();
  const text = '\x1b[2J\x9b\r\n\x07\u202e\u2028';
  const fail = () => Result.err(new Error(text, { cause: new Error(text) }));
  Result.ok({ [text]: text })
    .trace(text)
    .andThen(Object.defineProperty(fail, 'name', { value: text }));
  const lines = linesOf(recorder);
  expect(lines).toHaveLength(5);
  expect(lines[0]).toContain(String.raw`\u001b[2J\u009b\u000d\u000a\u0007\u202e\u2028`);
  expect(lines.join('')).toMatch(/^[ -~●✖│╰─╮…]+$/);
});

test('colour adds nothing but colour', () => {
  const recorder = record();
  runScenario();
  const colored = recorder.toText({ color: true });
  expect(colored).toContain('\x1b[31mfailed\x1b[0m');
  expect(stripVTControlCharacters(colored)).toBe(recorder.toText({ color: false }));
});

test.each([
  [{}, true, true],
  [{}, false, false],
  [{ NO_COLOR: '1' }, true, false],
  [{ NO_COLOR: '' }, true, true],
  [{ TERM: 'dumb' }, true, false],
  [{ FORCE_COLOR: '1' }, false, true],
  [{ FORCE_COLOR: '0' }, true, false],
  [{ FORCE_COLOR: '1', NO_COLOR: '1' }, true, false],
])('with %j, and a terminal %s, colour is %s', (env, isTTY, isColored) => {
  const recorder = record();
  Result.ok(1).trace('flow');
  jest.replaceProperty(process, 'env', env);
  jest.spyOn(process, 'stdout', 'get').mockReturnValue({ isTTY } as never);
  expect(recorder.toText().includes('\x1b[')).toBe(isColored);
});
