// Compiles and runs the `@example` blocks of lib/ against the built package.
// A name that an example does not declare is an export of the package, or of stand-ins.ts.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { entryPoints } from '../../scripts/entry-points.js';
import { AGAINST_BUILD, compile } from '../support/compile.js';
import { projectFolder, removeFolder } from '../support/folders.js';
import { repository, run, type Outcome } from '../support/run.js';
import { onPages } from './blocks.js';
import { examplesOf, exportsOf, moduleOf } from './examples.js';

/** Where the examples of a file or a folder mean another stand-in by a common name. */
const ALIASES: Record<string, Record<string, string>> = {
  'lib/fastify': { app: 'fastifyApp' },
  'fastify.ts': { app: 'fastifyApp' },
  'hono.ts': { app: 'honoApp' },
  'match-status.ts': { error: 'httpError' },
};

const read = (file: string) => readFileSync(path.join(repository, file), 'utf8');

const sources = readdirSync(path.join(repository, 'lib'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => ({ file: `lib/${name}`, text: read(`lib/${name}`) }));
const examples = sources.flatMap(({ file, text }) => examplesOf(file, text));

/** It must not compile. Its last name is a browser's global, which would hide a missing stand-in. */
const control = examplesOf(
  'control.ts',
  ' * ```ts\n * Result.ok(id).map(unheardOf).or(origin);\n * ```',
);
const blocks = [...examples, ...control];

const standIns = read('spec/docs/stand-ins.ts');
const homes = new Map<string, string>();
for (const { specifier, output } of entryPoints) {
  if (output === 'eslint') continue;
  for (const name of exportsOf(read(`dist/${output}.d.cts`)))
    if (!homes.has(name)) homes.set(name, specifier);
}
for (const name of exportsOf(standIns)) homes.set(name, './stand-ins.js');

/** `twotrack/fastify` exports some of the names of `twotrack/http`, and its examples mean its own. */
function homesFor(page: string) {
  const own = page.startsWith('lib/fastify/') ? exportsOf(read('dist/fastify.d.cts')) : [];
  return new Map([...homes, ...own.map((name) => [name, 'twotrack/fastify'] as const)]);
}

let folder: string;
let compilation: Outcome;

beforeAll(async () => {
  const modules = blocks.map(({ page, source }, index): [string, string] => [
    `block-${index}.ts`,
    moduleOf(source, homesFor(page), ALIASES[path.basename(page)] ?? ALIASES[path.dirname(page)]),
  ]);
  folder = await projectFolder();
  compilation = await compile(
    folder,
    {
      ...Object.fromEntries(modules),
      'stand-ins.ts': standIns,
      'main.ts': examples.map((_, index) => `await import('./block-${index}.js');`).join('\n'),
    },
    { ...AGAINST_BUILD, lib: ['ES2023', 'ESNext.Disposable'], verbatimModuleSyntax: false },
  );
});

afterAll(() => removeFolder(folder));

test('every @example has a block of TypeScript', () => {
  const tagged = sources.flatMap(({ file, text }) =>
    (text.match(/@example\b/g) ?? []).map(() => file),
  );
  expect(tagged).not.toEqual([]);
  expect(examples.map(({ page }) => page)).toEqual(tagged);
});

test('every example compiles, and one with unknown names does not', () => {
  expect(
    onPages(compilation.stdout + compilation.stderr, blocks)
      .trim()
      .split('\n'),
  ).toEqual([
    "control.ts:2: error TS2304: Cannot find name 'unheardOf'.",
    "control.ts:2: error TS2304: Cannot find name 'origin'.",
  ]);
});

// In one process, which also fails on a rejection that an example leaves behind.
test('every example runs', async () => {
  const { status, stderr } = await run('node', ['--enable-source-maps', 'main.js'], folder, 60_000);
  expect([onPages(stderr, blocks), status]).toEqual(['', 0]);
});
