import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { RecordedSource } from '../../lib/cli/debug/recorded-source.js';
import type { Flow } from '../../lib/debug/flow.js';
import { removeFolder, temporaryFolder } from '../support/folders.js';

let file: string;
let source: RecordedSource;

beforeEach(async () => {
  file = path.join(await temporaryFolder(), 'app.js');
  await writeFile(file, 'old 1\nold 2');
  source = new RecordedSource();
});

afterEach(() => removeFolder(path.dirname(file)));

function flowAt(line: number, run = 1, name = file): Flow {
  const rest = { status: 'failed', start: 0, duration: 0, steps: [], omittedSteps: 0 } as const;
  return { id: line, name: 'Err', source: { file: name, line }, run, ...rest };
}

test('a file is read once in each run', async () => {
  source.add(flowAt(1));
  await writeFile(file, 'new 1\nnew 2');
  source.add(flowAt(2));
  source.add(flowAt(2, 2));

  expect(Object.fromEntries(source.excerpts)).toEqual({
    [`${file}:1`]: { start: 1, lines: ['old 1', 'old 2'] },
    [`${file}:2`]: { start: 1, lines: ['old 1', 'old 2'] },
    [`${file}:2@2`]: { start: 1, lines: ['new 1', 'new 2'] },
  });
});

test('a file that is newer than the process is marked as edited', () => {
  source.add(flowAt(1), Date.now() - 60_000);

  expect(source.excerpts.get(`${file}:1`)?.edited).toBe(true);
});

test('missing files, missing lines and forgotten flows leave no excerpt', () => {
  for (const flow of [flowAt(1), flowAt(2), flowAt(99), flowAt(1, 1, `${file}.gone`)])
    source.add(flow);
  expect(source.excerpts.size).toBe(2);
  source.keepOnly([flowAt(2)]);

  expect([...source.excerpts.keys()]).toEqual([`${file}:2`]);
});
