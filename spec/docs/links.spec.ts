// The manual must be whole in a user's node_modules, where the rest of the repository is missing.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { repository } from '../support/run.js';
import { anchorsOf, relativeLinksOf } from './markdown.js';

const read = (file: string) => readFileSync(path.join(repository, file), 'utf8');

const { files } = JSON.parse(read('package.json')) as { files: string[] };
/** npm packs the last three whatever `files` says. */
const shipped = [...files, 'README.md', 'LICENSE', 'package.json'];
const manual = readdirSync(path.join(repository, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

function flawOf(page: string, link: string): string | undefined {
  const [target, anchor] = link.split('#');
  const file = target ? path.posix.join(path.posix.dirname(page), target) : page;
  if (!shipped.some((entry) => `${file}/`.startsWith(`${entry}/`))) return 'leaves the package';
  if (!existsSync(path.join(repository, file))) return 'names no file';
  if (anchor && !anchorsOf(read(file)).includes(anchor)) return 'names no heading';
  return undefined;
}

test.each(['README.md', 'CHANGELOG.md', ...manual])(
  'the links of %s work in the package',
  (page) => {
    const flaws = relativeLinksOf(read(page)).flatMap((link) => {
      const flaw = flawOf(page, link);
      return flaw ? [`${link} ${flaw}`] : [];
    });
    expect(flaws).toEqual([]);
  },
);

test.each([
  ['../CONTRIBUTING.md', 'leaves the package'],
  ['nowhere.md', 'names no file'],
  ['#nowhere', 'names no heading'],
])('a link to %s %s', (link, flaw) => {
  expect(flawOf('docs/result.md', link)).toBe(flaw);
});

test('the README links to every page', () => {
  const linked = relativeLinksOf(read('README.md'));
  expect(manual.filter((page) => !linked.includes(page))).toEqual([]);
});
