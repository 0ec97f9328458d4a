import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { repository } from '../support/run.js';

/** The source text of each file, by its path in `lib/`. */
type Sources = ReadonlyMap<string, string>;

/** A relative import, re-export or `import()`. The first group is set for a type-only statement. */
const IMPORT = /(?:^(?:import|export) (type )?(?:[\w\s{},*]+ from )?|\bimport\()'(\.[^']+)\.js'/gm;

/** The start of a template of generated code, whose imports are only text. */
const GENERATED_CODE = /`import [^`]*/g;

/** The folders in which types may refer to each other in a circle. */
const MAY_HAVE_TYPE_CIRCLES = /^(debug|faults|http|numeric|operation)\//;

function importsOf(file: string, source = ''): string[] {
  return [...source.replace(GENERATED_CODE, '').matchAll(IMPORT)]
    .filter(([, typeOnly]) => !(typeOnly && MAY_HAVE_TYPE_CIRCLES.test(file)))
    .map(([, , target]) => path.posix.join(file, '..', `${target}.ts`));
}

/** Searches depth first, and returns a circle for each import that closes one. */
function findCircles(sources: Sources): string[] {
  const circles: string[] = [];
  const visited = new Set<string>();
  const visit = (file: string, importers: string[]): void => {
    if (importers.includes(file))
      circles.push([...importers.slice(importers.indexOf(file)), file].join(' > '));
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of importsOf(file, sources.get(file))) visit(next, [...importers, file]);
  };
  for (const file of sources.keys()) visit(file, []);
  return circles;
}

test('lib/ has no import circle outside core/', () => {
  const library = path.join(repository, 'lib');
  const sources = new Map(
    readdirSync(library, { recursive: true, encoding: 'utf8' })
      .map((file) => file.replaceAll(path.sep, '/'))
      .filter((file) => file.endsWith('.ts') && !file.startsWith('core/'))
      .map((file) => [file, readFileSync(path.join(library, file), 'utf8')]),
  );
  expect(sources.has('client/index.ts')).toBe(true);
  expect(findCircles(sources)).toEqual([]);
});

const circleIn = (folder: string, source: string) =>
  findCircles(
    new Map([
      [`${folder}/a.ts`, "import { b } from './b.js';"],
      [`${folder}/b.ts`, source],
    ]),
  );

test.each([
  "import { a } from './a.js';",
  "import {\n  a,\n  type A,\n} from '../client/a.js';",
  "import type { A } from './a.js';",
  "import './a.js';",
  "export * from './a.js';",
  "const a = await import('./a.js');",
  "type A = import('./a.js').A;",
])('finds a circle that is closed by %j', (source) => {
  expect(circleIn('client', source)).toEqual(['client/a.ts > client/b.ts > client/a.ts']);
});

test('a folder that may have circles of types may have no other circle', () => {
  expect(circleIn('faults', "import type { A } from './a.js';")).toEqual([]);
  expect(circleIn('faults', "import { a } from './a.js';")).toHaveLength(1);
});
