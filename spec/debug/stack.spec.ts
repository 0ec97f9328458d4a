import { expect, test } from '@jest/globals';
import { parseStack } from '../../lib/debug/steps/stack.js';

test.each([
  ['C:/proj/a.js', 'C:/proj/a.js'],
  ['C:\\proj\\a.js', 'C:\\proj\\a.js'],
  ['\\\\nas\\share\\a.js', '\\\\nas\\share\\a.js'],
  ['file:///C:/my%20proj/a.js?v=1', 'C:/my proj/a.js'],
  ['file://nas/share/a.js', '//nas/share/a.js'],
  ['file://localhost/proj/100%.js', '/proj/100%.js'],
])('a frame in %s is read', (written, file) => {
  const stack = `Error\n    at save (${written}:3:7)\n    at ${written}:4:1\nload@${written}:5:2`;
  expect(parseStack(stack)).toMatchObject([
    { file, line: 3, name: 'save' },
    { file, line: 4, name: undefined },
    { file, line: 5, name: 'load' },
  ]);
});
