import { expect, test } from '@jest/globals';
import { summarise } from '../../lib/debug/snapshot/parts.js';

test.each([
  [{ $type: 'Fault', code: 'NotFound', message: 'No user' }, 'NotFound: No user'],
  [{ $type: 'Fault', code: 'NotFound', message: 'NotFound' }, 'NotFound'],
  [{ $type: 'Error', name: 'RangeError', message: '' }, 'RangeError'],
  [{ $type: 'Error', message: 'No name' }, 'Error: No name'],
  [{ $type: 'Fault', message: 'No code' }, 'Fault: No code'],
  [undefined, ''],
  [{ code: 'NotFound' }, '{"code":"NotFound"}'],
])('%j is summarised as %s', (snapshot, summary) => {
  expect(summarise(snapshot)).toBe(summary);
});
