import { expect, test } from '@jest/globals';
import { entryFor, judge, readEntries } from './corrections.js';

const failure = { file: '1.0.0/spec/a.spec.ts', place: 'adds a > b\n  twice', message: 'No' };
const entry = '1.0.0/spec/a.spec.ts > adds a > b twice';
const everything = () => true;

test('the line that is printed for a failure excuses it', () => {
  const entries = readEntries(
    `# Comment\r\n\r\nReason: \`add\` was wrong.\r\n${entryFor(failure)}\r\n`,
  );
  expect(entries).toEqual([entry]);
  expect(judge([failure], entries, everything)).toEqual({ breaks: [], stale: [] });
});

test.each([
  ['another release', { ...failure, file: '1.1.0/spec/a.spec.ts' }],
  ['another test', { ...failure, place: 'adds' }],
  ['the whole file', { file: failure.file, message: 'No' }],
])('an entry does not excuse %s, and is then stale', (_, other) => {
  expect(judge([other], [entry], everything)).toEqual({ breaks: [other], stale: [entry] });
});

test('an entry outside the filter is not stale', () => {
  expect(judge([], [entry], (file) => file !== failure.file).stale).toEqual([]);
});

test.each([
  ['no reason', `Reason: Another's.\n\n${entry}`, 3],
  ['the placeholder for a reason', `Reason: <what was wrong>\n${entry}`, 1],
  ['no test', `Reason: It was wrong.\n${failure.file}`, 2],
])('an entry with %s is refused', (_, text, line) => {
  expect(() => readEntries(text)).toThrow(`Line ${line} of corrected.txt`);
});
