import { expect, test } from '@jest/globals';
import { MAX_VALUES } from '../../../lib/openapi/load/limits.js';
import { ValueCounter } from '../../../lib/openapi/load/value-counter.js';

/** A counter that has room for so many more values. */
const counterWith = (room: number) =>
  Object.assign<object, object>(new ValueCounter(), { values: MAX_VALUES - room }) as ValueCounter;

test.each([
  ['{"a": [1, {}, [ ], "x"], "b": null}', 7],
  ['["a,b", "\\",[", "\\\\", 1]', 5],
  ['a: 1\nb:\n  - x\n  - - y\n  - c: 1\n    "d": 2\n', 9],
  ['a: |\n  - x\n\n  y: [1, 2]\nb: 1\n', 3],
  ['- a: one, two\n    - three\n  b: 1\n', 4],
  ["a: 'it''s\n  - x: 1'\nb: \"\n  - y\"\n", 3],
  ["a: &x !!seq [it's, 'b, c', # d, e\n  {f: \"g, h\"},]\n# - i: 1\n", 6],
  ['---\na: # note\n  b: http://c\n  d: *x', 4],
])('%j holds %i values', (text, count) => {
  expect(counterWith(count).add(text, 'api').isOk).toBe(true);
  expect(counterWith(count - 1).add(text, 'api').error?.message).toContain('5,000,000 values');
});

test('the files of a document share the limit, and the error names the place', () => {
  const counter = counterWith(5);
  expect(counter.add('[1, 2]', 'a.json').isOk).toBe(true);
  expect(counter.add('[1,\n 2]', 'b.json').error?.message).toBe(
    'b.json:2:2: The document holds more than 5,000,000 values.',
  );
});
