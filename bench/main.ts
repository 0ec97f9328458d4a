import { client } from './client/suite.js';
import { compiling } from './compiler/suite.js';
import { core } from './core/suite.js';
import { debug } from './debug/suite.js';
import { render, updatePages, writeFigures } from './harness/publish.js';
import type { Suite } from './harness/suite.js';
import { http } from './http/suite.js';
import { openapi } from './openapi/suite.js';
import { scaling } from './scaling/suite.js';

const suites: readonly Suite[] = [core, scaling, http, client, openapi, debug, compiling];

const words = process.argv.slice(2);
const record = words.includes('--record');
const names = words.filter((word) => word !== '--record');

function refuse(reason: string): never {
  console.error(`${reason}\n\nUsage: npm run bench -- [suite or workload ...] [--record]`);
  for (const suite of suites) console.error(`  ${suite.name}: ${suite.workloads.join(', ')}`);
  process.exit(2);
}

for (const name of names) {
  if (suites.some((suite) => suite.name === name)) continue;
  if (!suites.some((suite) => suite.workloads.includes(name))) {
    refuse(`There is no suite or workload named "${name}".`);
  }
  if (record) refuse(`--record takes whole suites, and "${name}" is one workload.`);
}

for (const suite of suites) {
  const whole = names.length === 0 || names.includes(suite.name);
  const workloads = suite.workloads.filter((workload) => whole || names.includes(workload));
  if (workloads.length === 0) continue;

  console.log(`\n## ${suite.name}\n`);
  if (suite.skipped !== undefined) {
    console.log(`Skipped: ${suite.skipped}.`);
    continue;
  }
  const report = await suite.run(workloads);
  console.log(render([...report.comparisons, ...report.scorecard]));
  await writeFigures('build/results', suite.name, report);
  if (record) {
    await writeFigures('results', suite.name, report);
    await updatePages(suite.name, report);
  }
}
