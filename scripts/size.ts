// Measures what each import adds to a browser bundle of the built package, minified and gzipped.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** With `splitting`, only what is loaded at the start counts. */
async function sizeOf(contents: string, splitting = false): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    // Leaves out the "paths" of tsconfig.json, which would lead to the sources.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    splitting,
    outdir: 'build',
    chunkNames: '[name]',
    write: false,
  });
  const atStart = outputFiles.filter(({ path }) => !/(upload|redirects)\.js$/.test(path));
  return gzipSync(Buffer.concat(atStart.map((file) => file.contents)), { level: 9 }).length;
}

function check(title: string, size: number, budget: number): void {
  console.log(
    `${title}: ${size} bytes, ${size <= budget ? 'within' : 'OVER'} the budget of ${budget}`,
  );
  if (size > budget) process.exitCode = 1;
}

const core = "export { Result, Maybe, AsyncResult, AsyncMaybe } from 'twotrack';";
const coreSize = await sizeOf(core);
check('The four core classes', coreSize, 5120);

const client = `${core} export { createClient } from 'twotrack/client';`;
check('createClient, on top of the core', (await sizeOf(client, true)) - coreSize, 5120);
console.log(
  `With upload progress and redirects, which load on first use: ${(await sizeOf(client)) - coreSize} bytes`,
);
