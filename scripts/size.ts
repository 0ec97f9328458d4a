// Measures what each import adds to a browser bundle of the built package, minified and gzipped.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

async function sizeOf(contents: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    // Leaves out the "paths" of tsconfig.json, which would lead to the sources.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(Buffer.concat(outputFiles.map((file) => file.contents)), { level: 9 }).length;
}

/** A budget is an alarm against growth that nobody noticed, and no reason for unclear code. */
function check(title: string, size: number, budget: number): void {
  console.log(
    `${title}: ${size} bytes, ${size <= budget ? 'within' : 'OVER'} the budget of ${budget}`,
  );
  if (size > budget) process.exitCode = 1;
}

const core = "export { Result, Maybe, AsyncResult, AsyncMaybe } from 'twotrack';";
const coreSize = await sizeOf(core);
check('The four core classes', coreSize, 9216);

const client = `${core} export { createClient } from 'twotrack/client';`;
check('createClient, on top of the core', (await sizeOf(client)) - coreSize, 14_848);

check('Fault and matchError', await sizeOf("export { Fault, matchError } from 'twotrack';"), 3584);
