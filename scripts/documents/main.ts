// Checks the built generators on every OpenAPI document in a folder. It is not part of `npm test`,
// because real documents belong to others and are not kept here.
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { removeFolder, temporaryFolder } from '../../spec/support/folders.js';
import { check, type Verdict } from './check.js';
import { checkControl } from './control.js';
import { withLoopback } from './tools.js';

const MOST_FAULTS_SHOWN = 20;

function refuse(reason: string): never {
  console.error(`${reason}\n\nUsage: npm run test:documents -- <folder>`);
  process.exit(2);
}

const [given, ...extra] = process.argv.slice(2);
if (!given || extra.length > 0) refuse('Name one folder of OpenAPI documents.');
// npm runs a script in the package's folder, wherever it was called.
const source = path.resolve(process.env.INIT_CWD ?? '.', given);
if (!statSync(source, { throwIfNoEntry: false })?.isDirectory()) refuse(`${source} is no folder.`);
const names = readdirSync(source).filter((name) => /\.(json|ya?ml)$/i.test(name));
if (names.length === 0) refuse(`${source} holds no .json, .yaml or .yml file.`);

const folder = await temporaryFolder();
try {
  await withLoopback(async (baseUrl) => {
    for (const name of names.toSorted()) {
      const { counts, faults } = await check(
        path.join(source, name),
        path.join(folder, name),
        baseUrl,
      ).catch((error: unknown): Verdict => ({ counts: [], faults: [String(error)] }));

      console.log(`${name}: ${faults.length === 0 ? 'passed' : `FAILED (${faults.length})`}`);
      for (const line of [...counts, ...faults.slice(0, MOST_FAULTS_SHOWN)])
        console.log(line.replace(/^/gm, '  '));
      if (faults.length > 0) process.exitCode = 1;
    }
  });
  const refused = await checkControl(path.join(folder, 'control'));
  console.log(`Control: a planted wrong discriminator fails all ${refused} of its examples.`);
} finally {
  await removeFolder(folder);
}
