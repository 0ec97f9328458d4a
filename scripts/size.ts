// Measures what each import adds to a browser bundle of the built package, minified and gzipped.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const budgets = [
  { from: 'twotrack', names: 'Result, Maybe, AsyncResult, AsyncMaybe', bytes: 5120 },
];

for (const { from, names, bytes } of budgets) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from '${from}';`, resolveDir: process.cwd() },
    // Leaves out the "paths" of tsconfig.json, which would lead to the sources.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const size = gzipSync(Buffer.concat(outputFiles.map((file) => file.contents)), {
    level: 9,
  }).length;
  const verdict = size <= bytes ? 'within' : 'OVER';
  console.log(`{ ${names} } from '${from}': ${size} bytes, ${verdict} the budget of ${bytes}`);
  if (size > bytes) process.exitCode = 1;
}
