// Writes one API report per entry point into etc/. With --check, fails on a stale one instead.
// Either way it fails on an `any` or an undocumented member.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { flawsOf, withoutShared } from './report.js';
import { extractReport } from './extract.js';
import { entryPoints } from '../entry-points.js';

const check = process.argv.includes('--check');
let earlier = '';

for (const { specifier, output } of entryPoints) {
  // Each entry reaches types of those before it, above all the root's, and need not repeat them.
  const report = withoutShared(extractReport(output), earlier);
  earlier += `\n\n${report}`;
  const file = `etc/${specifier.replaceAll('/', '-')}.api.md`;
  const flaws = flawsOf(report);

  if (!check) writeFileSync(file, report);
  else if (!existsSync(file) || readFileSync(file, 'utf8').replaceAll('\r\n', '\n') !== report) {
    flaws.push('the report is stale; run `npm run api`');
  }
  for (const flaw of flaws) console.error(`${specifier}: ${flaw}`);
  if (flaws.length > 0) process.exitCode = 1;
  else console.log(`${specifier}: the API report is up to date.`);
}
