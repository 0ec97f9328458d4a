import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { applied, type Edit } from '../../lib/migrate/edits.js';
import { diffOf } from '../../lib/migrate/index.js';
import { removeFolder, temporaryFolder, writeFiles } from '../support/folders.js';
import { succeed } from '../support/run.js';

/** What becomes of a line that starts at `start` and has `length` characters with its line end. */
const changes = {
  kept: () => [],
  renamed: (start: number) => [{ start, end: start + 2, text: 'Result.ok' }],
  wrapped: (start: number) => [
    { start, end: start, text: '(' },
    { start: start + 2, end: start + 2, text: ')' },
  ],
  split: (start: number) => [{ start: start + 2, end: start + 2, text: '\n  ' }],
  removed: (start: number, length: number) => [{ start, end: start + length, text: '' }],
} satisfies Record<string, (start: number, length: number) => Edit[]>;

const files = fc
  .record({
    lines: fc.array(
      fc.oneof(
        { arbitrary: fc.constant(changes.kept), weight: 3 },
        fc.constantFrom(...Object.values(changes)),
      ),
      { minLength: 1, maxLength: 30, size: 'max' },
    ),
    lineEnd: fc.constantFrom('\n', '\r\n'),
    isEnded: fc.boolean(),
  })
  .map(({ lines, lineEnd, isEnded }) => {
    let text = '';
    const edits = lines.flatMap((change, index): Edit[] => {
      const line = `ok(${index});${isEnded || index < lines.length - 1 ? lineEnd : ''}`;
      text += line;
      return change(text.length - line.length, line.length);
    });
    return { text, edits };
  })
  .filter(({ edits }) => edits.length > 0);

test('git makes of a diff what the edits make of the text', async () => {
  const samples = fc.sample(files, { seed: 20_261_224, numRuns: 200 });
  const folder = await temporaryFolder();
  try {
    await writeFiles(folder, {
      ...Object.fromEntries(samples.map(({ text }, index) => [`${index}.ts`, text])),
      'all.diff': samples
        .map(({ text, edits }, index) => diffOf(`${index}.ts`, text, edits))
        .join(''),
    });
    await succeed('git', ['apply', '--whitespace=nowarn', 'all.diff'], folder);
    for (const [index, { text, edits }] of samples.entries())
      expect(await readFile(path.join(folder, `${index}.ts`), 'utf8')).toBe(applied(text, edits));
  } finally {
    await removeFolder(folder);
  }
});
