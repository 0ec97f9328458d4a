import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { entryPoints } from '../../scripts/entry-points.js';
import { builtCopies, dist } from '../support/built.js';
import { repository, run } from '../support/run.js';

type Exports = Record<string, unknown>;

const namesIn = (exports: Exports) =>
  Object.fromEntries(
    Object.entries(exports).map(([key, value]) => [
      key,
      typeof value === 'function' ? value.name : key,
    ]),
  );

describe.each(entryPoints)('$specifier', ({ specifier, output, source }) => {
  test('exports what its source does, with the names of classes and functions kept', async () => {
    const expected = namesIn((await import(path.join(repository, `${source}.ts`))) as Exports);
    const { esm, cjs } = await builtCopies<Exports>(output);

    expect(namesIn(esm)).toEqual(expected);
    expect(namesIn(cjs)).toEqual(expected);
  });

  test('is not bundled unless it is used', async () => {
    const { outputFiles } = await build({
      stdin: { contents: `import * as unused from '${specifier}';`, resolveDir: repository },
      tsconfigRaw: {},
      bundle: true,
      platform: 'node',
      external: ['@nestjs/common'],
      format: 'esm',
      write: false,
    });

    expect(outputFiles.map(({ text }) => text)).toEqual(['']);
  });
});

test.each(['.js', '.cjs'])('no source file is built into two %s files', (extension) => {
  const sources = readdirSync(dist, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(`${extension}.map`))
    .flatMap((file) => {
      const map = JSON.parse(readFileSync(path.join(dist, file), 'utf8')) as { sources: string[] };
      return map.sources.map((source) => path.resolve(dist, path.dirname(file), source));
    });

  expect(sources.length).toBeGreaterThan(0);
  expect(sources).toEqual([...new Set(sources)]);
});

test.each([
  ['module', `import { Result } from 'twotrack';`],
  ['commonjs', `const { Result } = require('twotrack');`],
])('a stack from the %s build leads to the TypeScript source', async (type, load) => {
  const program = `${load} Result.err('no').unwrap();`;
  const { stderr } = await run('node', [
    '--enable-source-maps',
    `--input-type=${type}`,
    '-e',
    program,
  ]);

  expect(stderr).toMatch(/at .*lib.core.+\.ts:\d+/);
});
