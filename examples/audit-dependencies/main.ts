// npm start [folder]: compares the installed packages with package-lock.json.
import path from 'node:path';
import { Maybe } from 'twotrack';
import { audit } from './audit.js';

// npm runs a script in its package's folder, and keeps the caller's in INIT_CWD.
const folder = Maybe.from(process.argv[2])
  .map((given) => path.resolve(Maybe.from(process.env.INIT_CWD).unwrapOr('.'), given))
  .unwrapOr('.');

await audit(folder).match(
  ({ licences, problems }) => {
    console.log(`Packages as locked: ${licences.length}`);
    for (const [licence, count] of byCount(licences)) {
      console.log(`${String(count).padStart(6)}  ${licence}`);
    }
    console.log(`Problems: ${problems.length}`);
    for (const problem of problems) console.log(`  ${problem.message}`);
  },
  (fault) => {
    console.error(fault.message);
    process.exitCode = 1;
  },
);

function byCount(names: string[]): [name: string, count: number][] {
  const counts = new Map<string, number>();
  for (const name of names.toSorted())
    counts.set(name, Maybe.from(counts.get(name)).unwrapOr(0) + 1);
  return [...counts].sort(([, first], [, second]) => second - first);
}
