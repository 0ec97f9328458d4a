import { beforeEach, expect, test } from '@jest/globals';
import { Runs } from '../../lib/cli/debug/runs.js';

let alive: Set<number>;
let runs: Runs;

beforeEach(() => {
  alive = new Set();
  runs = new Runs((pid) => alive.has(pid));
});

/** Processes start in the order of their ids. */
function start(pid: number, { parent = 0, records = false } = {}) {
  alive.add(pid);
  runs.update([{ pid, parent, start: pid }], records ? [pid] : []);
}

function end(pid: number) {
  alive.delete(pid);
  runs.update([], []);
}

test('the program is down between runs, although its launcher is still running', () => {
  start(1);
  start(2, { parent: 1, records: true });
  expect(runs.state).toEqual({ run: 1, isDown: false });
  end(2);
  expect(runs.state).toEqual({ run: 1, isDown: true });
  start(3, { parent: 1 });
  expect(runs.state).toEqual({ run: 2, isDown: false });
  expect([runs.processOf(2)?.run, runs.processOf(3)?.run]).toEqual([1, 2]);
});

test('a restart between two polls is a new run', () => {
  start(1, { records: true });
  alive.clear();
  start(2);
  expect(runs.state).toEqual({ run: 2, isDown: false });
});

test('a run without flows does not use up a number', () => {
  start(1);
  end(1);
  expect(runs.state).toEqual({ run: 1, isDown: true });
  start(2);
  expect(runs.state).toEqual({ run: 1, isDown: false });
});

test('workers that come and go belong to the run of their parent', () => {
  start(1, { records: true });
  start(2, { parent: 1, records: true });
  end(2);
  start(3, { parent: 1 });
  expect(runs.state).toEqual({ run: 1, isDown: false });
});

test('a child that is noticed only after its parent has ended is in the same run', () => {
  start(1, { records: true });
  alive.clear();
  runs.update([{ pid: 2, parent: 1, start: 2 }], [2]);
  expect(runs.state).toEqual({ run: 1, isDown: true });
});

test('ended processes are forgotten past 1,000, and running ones are not', () => {
  start(1, { records: true });
  for (let pid = 2; pid <= 1001; pid++) runs.update([{ pid, parent: 1, start: pid }], []);
  expect([1, 2, 3].map((pid) => runs.processOf(pid)?.pid)).toEqual([1, undefined, 3]);
});
