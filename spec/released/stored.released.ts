// The release's own code stores the samples, and the current build opens them.
import { writeFile } from 'node:fs/promises';
import { expect, test } from '@jest/globals';
import { parseMaybe, parseResult } from 'twotrack/parse';
import { compileAsUser, printedByRelease } from './node.js';
import { envelopes, maybes, Overdrawn, record, results } from './samples.js';

type Named = Record<string, object>;

const stored = JSON.parse(await printedByRelease('spec/released/store.ts')) as {
  writer: string;
  results: Named;
  maybes: Named;
  envelopes: Named;
  recording: object;
};

/** A value's JSON, with only the types of what differs from run to run. */
const steady = (value: unknown) =>
  JSON.parse(JSON.stringify(value), (key, member: unknown) =>
    ['start', 'offset', 'duration', 'file', 'line'].includes(key) ? typeof member : member,
  ) as Record<string, unknown>;

test("the release's own source wrote the samples", () => {
  expect(stored.writer).toMatch(/\/source\/lib\/index\.ts$/);
});

test.each(Object.entries(results))('a Result with %s opens whole', (name, expected) => {
  const opened = parseResult(JSON.stringify(stored.results[name]), { faults: [Overdrawn] });
  expect(opened).toStrictEqual(expected);
  expect(steady(opened)).toMatchObject(steady(stored.results[name]));
});

test.each(Object.entries(maybes))('a Maybe with %s opens whole', (name, expected) => {
  expect(parseMaybe(JSON.stringify(stored.maybes[name])).unwrap()).toStrictEqual(expected);
});

// Users read envelopes and recordings as plain JSON, so their members and types must hold.
test.each(Object.entries(envelopes))('an envelope with %s keeps its members', (name, envelope) => {
  expect(steady(envelope)).toMatchObject(steady(stored.envelopes[name]));
});

test('a recording keeps its members', () => {
  expect(stored.recording).toHaveProperty('flows.length', 2);
  expect(steady(record())).toMatchObject(steady(stored.recording));
});

test('the envelopes and the recording fit their types', async () => {
  await writeFile(
    'stored.ts',
    `import type { Recording } from 'twotrack/debug';
    import type { Envelope, PascalCaseEnvelope } from 'twotrack/operation';
    export const recording: Recording = ${JSON.stringify(stored.recording)};
    export const envelopes: Record<string, Envelope | PascalCaseEnvelope> = ${JSON.stringify(stored.envelopes)};`,
  );
  expect(await compileAsUser('stored.ts')).toBe('');
});
