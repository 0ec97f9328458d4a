import { expect, test } from '@jest/globals';
import { flawsOf, withoutShared } from '../../scripts/api/report.js';

const report = (...declarations: string[]) => ['```ts', ...declarations, '```'].join('\n\n');

test.each([
  'read(): any;',
  'type List = any[];',
  'map<T = any>(value: T): Promise<T>;',
  'read(input: Record<string, any>): void;',
])('`any` is a flaw in %s', (line) => {
  expect(flawsOf(report(line))).toEqual([`uses \`any\`: ${line}`]);
});

test('a member named any, and the word in a string, are no flaws', () => {
  expect(flawsOf(report('any<T>(): T;', 'any(): void;', "any?: 'any one';"))).toEqual([]);
});

test('an undocumented declaration or member is a flaw, but for the base of a class', () => {
  const flaws = flawsOf(
    report(
      '// @public (undocumented)\nexport interface Shape {\n    // (undocumented)\n    side: number;\n}',
      '// @public (undocumented)\nconst ParseError_base: FaultClass<"Parse">;',
    ),
  );
  expect(flaws).toEqual(['undocumented: export interface Shape {', 'undocumented: side: number;']);
});

test('a report leaves out only the helpers that the other one shows unchanged', () => {
  const root = report('// @public\nexport type A = 1;', '// @public\ntype B = 2;');
  const own = ['// @public\ntype B = 3;', '// @public\nexport type A = 1;'];
  expect(withoutShared(report('// @public\ntype A = 1;', ...own), root)).toBe(report(...own));
});
