// Builds, unless dist/ was built from the files as they are now. `npm ci` builds through `prepare`,
// so the `npm test` after it need not.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const STAMP = 'build/dist.sha256';

/** @param {string} folder */
const pathsIn = (folder) =>
  existsSync(folder)
    ? readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) =>
        path.join(folder, name),
      )
    : [];

/** @param {string[]} paths */
function hashOf(paths) {
  const hash = createHash('sha256');
  for (const file of paths.filter((one) => statSync(one).isFile()).sort())
    hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

const settings = readdirSync('.').filter((name) => /\.(json|m?js)$/.test(name));
const inputs = hashOf([...settings, ...pathsIn('lib'), ...pathsIn('scripts')]);
// The output counts too, since `npm run build` may have replaced it.
const state = () => `${inputs} ${hashOf(pathsIn('dist'))}`;

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== state()) {
  execSync('npm run build', { stdio: 'inherit' });
  writeFileSync(STAMP, state());
}
