import { beforeEach, expect, test } from '@jest/globals';
import { MergedFlows } from '../../lib/cli/debug/merged-flows.js';
import type { Flow } from '../../lib/debug/flow.js';

let merged: MergedFlows;
beforeEach(() => {
  merged = new MergedFlows();
});

function send(process: string, ...flows: (Partial<Flow> & { id: number })[]) {
  const rest = { status: 'success', start: 0, duration: 0, steps: [], omittedSteps: 0 } as const;
  merged.update(process, {
    version: 1,
    flows: flows.map((flow) => ({ name: `${process}${flow.id}`, ...rest, ...flow })),
  });
}

const shown = () => merged.flows.map(({ name, status }) => `${name} ${status}`);

test('flows of two processes get ids of their own, and keep their parents', () => {
  send('a', { id: 1 });
  send('b', { id: 1 }, { id: 2, parent: { flow: 1, step: 4 } });

  expect(merged.flows.map(({ id, parent }) => [id, parent])).toEqual([
    [1, undefined],
    [2, undefined],
    [3, { flow: 2, step: 4 }],
  ]);
});

test("the page's commands are passed on to the processes", () => {
  const commands: string[] = [];
  merged.onCommand = (command) => commands.push(`${command} ${merged.isPaused}`);
  merged.pause();
  merged.clear();
  merged.resume();

  expect(commands).toEqual(['pause true', 'clear true', 'resume false']);
});

test('cleared flows do not come back', () => {
  send('a', { id: 1 });
  merged.clear();
  send('a', { id: 1 }, { id: 2 });

  expect(shown()).toEqual(['a2 success']);
});

test('an active flow that its process has let go of is dropped', () => {
  send('a', { id: 1, status: 'active' });
  send('a', { id: 2 });

  expect(shown()).toEqual(['a2 success']);
});

test('the latest 200 flows are kept', () => {
  for (let id = 1; id <= 250; id++) send('a', { id });

  expect([shown().length, shown()[0]]).toEqual([200, 'a51 success']);
});

test('a flow that is handed over unchanged stays the same object', () => {
  send('a', { id: 1 });
  const [first] = merged.flows;
  send('a', { id: 1 }, { id: 2 });

  expect(merged.flows[0]).toBe(first);
});
