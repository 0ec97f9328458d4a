// Compiles and runs the TypeScript blocks of the manual against the built package.
// For one page: PAGE=docs/result.md npm run jest -- spec/docs
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { AGAINST_BUILD, compile } from '../support/compile.js';
import { projectFolder, removeFolder } from '../support/folders.js';
import { repository, run, type Outcome } from '../support/run.js';
import { blocksOf, onPages } from './blocks.js';

const manual = readdirSync(path.join(repository, 'docs')).filter((name) => name.endsWith('.md'));
const pages = process.env.PAGE
  ? [process.env.PAGE]
  : ['README.md', ...manual.map((name) => `docs/${name}`)];
const blocks = pages
  .flatMap((page) => blocksOf(page, readFileSync(path.resolve(repository, page), 'utf8')))
  .map((block, index) => ({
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
  folder = await projectFolder();
  compilation = await compile(folder, modules, AGAINST_BUILD);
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

    if (status !== 0) throw new Error(`${place} ended with ${status}:\n${onPages(stderr, blocks)}`);
    if (prints.length > 0) expect(stdout).toBe(`${prints.join('\n')}\n`);
  });
}
