import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import type { Recording } from 'twotrack/debug';
import { railwayText } from '../../../lib/debug/terminal/railway.js';
import { record } from './fixtures.js';
import { runScenario } from './scenario.js';

// Users have stored recordings like this one: never regenerate it.
const stored = readFileSync(new URL('fixtures/recording-1.json', import.meta.url), 'utf8');

/** Keeps only the types of what differs from run to run. */
const steady = (json: string): unknown =>
  JSON.parse(json, (key, value: unknown) =>
    ['start', 'offset', 'duration', 'file', 'line'].includes(key) ? typeof value : value,
  );

test('a recording is written as version 1 was', () => {
  const recorder = record();
  runScenario();
  expect(steady(JSON.stringify(recorder))).toEqual(steady(stored));
});

test('a stored recording is drawn with its switches, branches and children', () => {
  expect(railwayText(JSON.parse(stored) as Recording, { color: false })).toBe(`\
checkout  handled  4 steps  30 ms  scenario.ts:17
  ●    start                          {"item":"tea","token":"[Redacted]"}
  ├─── branch
  │    ●    tap(audit)            0.38 ms  {"item":"tea","token":"[Redacted]"}  scenario.ts:18
  ╰─╮
    ✖  andThen(reserveItem)    24 ms  NotFound: Out of stock  scenario.ts:19
    │                                 caused by RangeError: 0 left
    │  reserve  failed  2 steps  22 ms  scenario.ts:13
    │    ●    yield*    21 ms  "tea"  scenario.ts:10
    │    ╰─╮
    │      ✖  yield*  0.48 ms  NotFound: Out of stock  scenario.ts:11
    │      │                   caused by RangeError: 0 left
    ○  map(String)                    skipped  scenario.ts:19
  ╭─╯
  ◆    orElse(backorder)     0.05 ms  handled  "backordered"  scenario.ts:19

shipping  failed  1 step  0.30 ms  scenario.ts:20
  ●    start               "12n"
  ╰─╮
    ▲  map(ship)  0.11 ms  threw  TypeError: No address  scenario.ts:20`);
});
