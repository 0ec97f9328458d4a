// Compiles and runs the TypeScript blocks of the manual against the built package.
// For one page: PAGE=docs/result.md npm test -- spec/docs/pages
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { projectFolder } from '../support/folders.js';
import { repository } from '../support/run.js';
import { blocksOf } from './blocks.js';
import { testBlocks } from './test-blocks.js';

const manual = readdirSync(path.join(repository, 'docs')).filter((name) => name.endsWith('.md'));
const pages = process.env.PAGE
  ? [process.env.PAGE]
  : ['README.md', ...manual.map((name) => `docs/${name}`)];

testBlocks(
  pages.flatMap((page) => blocksOf(page, readFileSync(path.resolve(repository, page), 'utf8'))),
  projectFolder,
);
