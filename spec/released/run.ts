// Runs what was written for each release against the current build: `npm run test:released -- [filter...]`.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { checkOut, isInHistory, repository } from './checkout.js';
import { checkTypes } from './compilers.js';
import { entryFor, judge, readEntries, type Failure } from './corrections.js';
import { runSpecs } from './jest.js';
import { releases } from './releases.js';
import { select } from './selection.js';

const CORRECTED = 'spec/released/corrected.txt';

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

const indented = (text: string): string => text.replace(/^/gm, '    ');

/** Drops the frames of Jest and Node from a stack. */
const withoutForeignFrames = (text: string): string =>
  text.replace(/\n\s+at .*(node_modules|node:|<anonymous>\)).*/g, '');

function reportBreaks(breaks: readonly Failure[]): void {
  for (const failure of breaks) {
    console.error(
      `\nBROKEN ${entryFor(failure)}\n${indented(withoutForeignFrames(failure.message))}`,
    );
  }
  console.error(
    '\nA program written for a release must keep working. Its files are in build/released/.',
  );
  const entries = new Set(breaks.filter(({ place }) => place !== undefined).map(entryFor));
  if (entries.size === 0) return;
  console.error(`Repair the break. Only if the released result was wrong, add this to ${CORRECTED}:

Reason: <what was wrong, and what happens now>
${[...entries].join('\n')}`);
}

const missing = releases.find((release) => !isInHistory(release));
if (missing) {
  stop(`Release ${missing.version} is commit ${missing.commit}, which is not in this folder's git history.
In a shallow clone, run \`git fetch --unshallow\`; with actions/checkout, set \`fetch-depth: 0\`.`);
}
if (!existsSync(path.join(repository, 'dist/index.js'))) stop('Run `npm run build` first.');

const filters = process.argv.slice(2);
const isWanted = (file: string): boolean =>
  filters.length === 0 || filters.some((filter) => file.includes(filter));
const entries = readEntries(readFileSync(path.join(repository, CORRECTED), 'utf8'));

const failures: Failure[] = [];
let fileCount = 0;
for (const release of releases) {
  const folder = checkOut(release);
  const selection = await select(folder, (file) => isWanted(`${release.version}/${file}`));
  const { specs, typeSpecs, examples } = selection;
  fileCount += specs.length + typeSpecs.length + examples.length;
  console.log(
    `${release.version}: specs ${specs.length}, type specs ${typeSpecs.length}, files of examples ${examples.length}`,
  );
  const typeErrors = await checkTypes(folder, selection);
  const tests = await runSpecs(folder, specs);
  console.log(
    `  tests passed ${tests.passed}, failed ${tests.failures.length}; type errors ${typeErrors.length}`,
  );
  failures.push(...typeErrors, ...tests.failures);
}
if (fileCount === 0) stop(`No public file of a release has ${filters.join(' or ')} in its path.`);

const { breaks, stale } = judge(failures, entries, isWanted);
if (breaks.length > 0) reportBreaks(breaks);
if (stale.length > 0) {
  console.error(`\nThese entries pass, or name nothing that runs. Remove them from ${CORRECTED}:

${stale.join('\n')}`);
}
if (breaks.length + stale.length > 0) process.exitCode = 1;
else console.log(`Nothing is broken. Failures that ${CORRECTED} explains: ${failures.length}.`);
