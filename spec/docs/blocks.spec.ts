import { expect, test } from '@jest/globals';
import { blocksOf } from './blocks.js';

const blocksIn = (...lines: string[]) => blocksOf('page.md', lines.join('\r\n'));

test('a block keeps its line numbers and lists what it prints', () => {
  expect(blocksIn('# Title', '```ts', 'a(); // => one', '// =>', '// =>   three', '```')).toEqual([
    {
      page: 'page.md',
      line: 2,
      source: '\n\na(); // => one\n// =>\n// =>   three\n',
      prints: ['one', '', '  three'],
    },
  ]);
});

test('indented, titled and unclosed blocks are found', () => {
  const blocks = blocksIn(
    '- item',
    '  ```ts',
    '  a();',
    '  ```',
    '~~~typescript title="b"',
    'b();',
  );
  expect(blocks.map(({ source }) => source.trim())).toEqual(['a();', 'b();']);
});

test('other languages are passed over, with the fences inside them', () => {
  expect(blocksIn('```js', 'a();', '```', '````md', '```ts', 'b();', '```', '````')).toEqual([]);
});
