import { expect, test } from '@jest/globals';
import { anchorsOf, relativeLinksOf, tabledNamesOf } from './markdown.js';

const page = [
  "# A server's `faults`",
  '[one](a.md#b), ![two](c.png), <img src="d.svg">, [far](https://example.com), `all[0](x)`',
  '[three]: ../e.md',
  '```sh',
  '# [no](link.md)',
  '```',
  '## Limits',
  '## Limits',
  '| `Result.ok(value)`, [`map`](#limits) | As `andThen` |',
].join('\r\n');

test('links are found outside code', () => {
  expect(relativeLinksOf(page)).toEqual(['a.md#b', 'c.png', 'd.svg', '../e.md', '#limits']);
});

test('anchors drop punctuation, and number a repeated heading', () => {
  expect(anchorsOf(page)).toEqual(['a-servers-faults', 'limits', 'limits-1']);
});

test('only the first column of a table names a method', () => {
  expect(tabledNamesOf(page)).toEqual(['Result.ok', 'map']);
});
