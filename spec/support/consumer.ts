import { entryPoints } from '../../scripts/entry-points.js';
import { writeFiles } from './folders.js';
import { succeed } from './run.js';

const program = `
const half = (n) => Result.okIf(n % 2 === 0, n / 2, () => new NotFoundError('no half'));
AsyncResult.ok(12)
  .andThen(half)
  .match(String, (error) => error.code)
  .then((text) => console.log(text, half(3).error.code, Maybe.from(null).isNone));
`;
const names = '{ AsyncResult, Maybe, NotFoundError, Result }';
const specifiers = JSON.stringify(entryPoints.map(({ specifier }) => specifier));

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
