import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { AGAINST_BUILD, compile } from '../support/compile.js';
import { removeFolder } from '../support/folders.js';
import { run, type Outcome } from '../support/run.js';
import { onPages, type Block } from './blocks.js';

/** Tests that blocks compile against the built package, run, and print what they say. */
export function testBlocks(
  found: Block[],
  createFolder: () => Promise<string>,
  compilerOptions = {},
) {
  const blocks = found.map((block, index) => ({
    ...block,
    name: `block-${index}`,
    place: `${block.page}:${block.line}`,
  }));
  let folder: string;
  let compilation: Outcome;

  beforeAll(async () => {
    const modules = {
      ...Object.fromEntries(blocks.map(({ name, source }) => [`${name}.ts`, source])),
      'empty.ts': '// A page without blocks still makes a program.',
    };
    folder = await createFolder();
    compilation = await compile(folder, modules, { ...AGAINST_BUILD, ...compilerOptions });
  });

  afterAll(() => removeFolder(folder));

  test('every block compiles', () => {
    expect(onPages(compilation.stdout + compilation.stderr, blocks)).toBe('');
    expect(compilation.status).toBe(0);
  });

  for (const { name, place, prints } of blocks) {
    test.concurrent(`${place} runs and prints what it says`, async () => {
      const { status, stdout, stderr } = await run(
        'node',
        ['--enable-source-maps', `${name}.js`],
        folder,
        30_000,
      );

      if (status !== 0)
        throw new Error(`${place} ended with ${status}:\n${onPages(stderr, blocks)}`);
      if (prints.length > 0) expect(stdout).toBe(`${prints.join('\n')}\n`);
    });
  }
}
