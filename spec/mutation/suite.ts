// Jest loads the library once for each file, which takes longer than the tests do. So the specs
// that judge mutants run as one file. Only unit specs do, since no mutant reaches another process.
import { readdirSync } from 'node:fs';
import { describe, jest } from '@jest/globals';
import { isUnitSpec } from '../support/kinds.js';

/** These need a copy of the library that no other spec has used. */
const ISOLATED = ['faults/headless-stacks'];

/** These go last, since a run ends at the first failure. */
const SLOW = ['core/laws', 'core/equality'];

const specsIn = (folder: string) =>
  readdirSync(`${import.meta.dirname}/../${folder}`, { recursive: true, encoding: 'utf8' })
    .filter(isUnitSpec)
    .map((file) => `${folder}/${file.slice(0, -'.spec.ts'.length)}`)
    .sort();

// A test's name starts with its spec, so a spec that the pattern never names need not be loaded.
const pattern = process.env.WANTED_TESTS?.replaceAll('\\', '');
const isWanted = (spec: string) => !pattern || pattern.includes(`(${spec} `);

const specs = ['support', 'faults', 'core', 'resilience']
  .flatMap(specsIn)
  .filter(isWanted)
  .sort((left, right) => SLOW.indexOf(left) - SLOW.indexOf(right));

describe.each(specs)('%s', (spec) => {
  const load = () => void jest.requireActual(`../${spec}.spec.ts`);
  if (ISOLATED.includes(spec)) jest.isolateModules(load);
  else load();
});
