import { cp } from 'node:fs/promises';
import path from 'node:path';
import { entryPoints } from '../../scripts/entry-points.js';
import { writeFiles } from './folders.js';
import { repository, succeed } from './run.js';

const program = `
const half = (n) => Result.okIf(n % 2 === 0, n / 2, () => new NotFoundError('no half'));
AsyncResult.ok(12)
  .andThen(half)
  .match(String, (error) => error.code)
  .then((text) => console.log(text, half(3).error.code, Maybe.from(null).isNone));
`;
const names = '{ AsyncResult, Maybe, NotFoundError, Result }';
// `twotrack/nest` loads only beside Nest.
const specifiers = JSON.stringify(
  entryPoints.map(({ specifier }) => specifier).filter((name) => name !== 'twotrack/nest'),
);

/** What both of a consumer's programs, `import.mjs` and `require.cjs`, must print. */
export const consumerOutput = '6 NotFound true\n';

/** Makes `folder` a user's project that installs twotrack from `source`, a tarball or a git URL. */
export async function createConsumer(folder: string, source: string): Promise<void> {
  await writeFiles(folder, {
    'package.json': { name: 'consumer', private: true },
    'import.mjs': `import ${names} from 'twotrack';
      for (const specifier of ${specifiers}) await import(specifier);${program}`,
    'require.cjs': `const ${names} = require('twotrack');
      for (const specifier of ${specifiers}) require(specifier);${program}`,
  });
  const fiveMinutes = 300_000;
  await succeed('npm', ['install', '--prefer-offline', '--no-audit', source], folder, fiveMinutes);
}

/** Packs the built package inside `folder`, and gives the tarball's path. */
export async function pack(folder: string): Promise<string> {
  // Packs a copy without `prepare`: npm 10 runs it despite --ignore-scripts, and the build would
  // empty dist/ under the specs that run beside this one.
  const copy = path.join(folder, 'copy');
  const filter = (file: string) => !['.git', 'node_modules', 'build'].includes(path.basename(file));
  await cp(repository, copy, { recursive: true, filter });
  await succeed('npm', ['pkg', 'delete', 'scripts.prepare'], copy);
  return path.join(copy, (await succeed('npm', ['pack', '--silent'], copy)).trim());
}
